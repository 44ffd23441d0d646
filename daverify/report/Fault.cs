// Written by daverify to reproduce a fault. The sources and the programs beside it use it.
namespace Daverify
{
    using System;
    using System.Collections;
    using System.Collections.Generic;
    using System.Runtime.CompilerServices;

    static class Fault
    {
        static readonly Dictionary<string, Func<object>> presumed = new Dictionary<string, Func<object>>();
        static string expected;
        public static Flags Shared = new Flags();

        public sealed class Flags
        {
            readonly HashSet<string> assigned = new HashSet<string>();

            public bool Add(params string[] names)
            {
                assigned.UnionWith(names);
                return true;
            }

            // It ends the process, since the code around the fault might catch an exception.
            public bool Require(string fault, params string[] names)
            {
                foreach (string name in names)
                {
                    if (fault != expected || assigned.Contains(name)) continue;
                    Console.Error.WriteLine("reproduced: " + name + " is not assigned");
                    Console.Error.WriteLine(new System.Diagnostics.StackTrace(1, true));
                    Environment.Exit(1);
                }
                return true;
            }
        }

        public static void Expect(string fault)
        {
            expected = fault;
            Shared = new Flags();
        }

        public static void Presume(string variable, Func<object> value) { presumed[variable] = value; }

        public static T Presumed<T>(string variable)
        {
            Func<object> value;
            if (!presumed.TryGetValue(variable, out value)) return default(T);
            presumed.Remove(variable); // Making the value may declare the variable again.
            try { return (T) value(); } finally { presumed[variable] = value; }
        }

        public static bool Skip<T>(out T variable)
        {
            Unsafe.SkipInit(out variable);
            return true;
        }

        public static T Between<T>(bool before, T value, bool after) { return value; }

        public static T Blank<T>() { return (T) RuntimeHelpers.GetUninitializedObject(typeof(T)); }

        public static void Initialise(Type type) { RuntimeHelpers.RunClassConstructor(type.TypeHandle); }

        public static void Drain(object sequence)
        {
            IEnumerator items = sequence is IEnumerable ? ((IEnumerable) sequence).GetEnumerator() : (IEnumerator) sequence;
            while (items.MoveNext()) { }
        }

        public static void Run(Action program)
        {
            try { program(); }
            catch (Exception error) { Console.WriteLine(error); }
            Console.WriteLine("the fault did not happen");
        }
    }
}
