// Usage: EarlyReads ASSEMBLY. Prints `KIND CLASS FIELD` for each read before the field's initialising store.
// It rewrites the assembly, then initialises and constructs each class in a fresh context. It runs that code!
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Mono.Cecil;
using Mono.Cecil.Cil;

public static class EarlyReads
{
    static readonly List<FieldDefinition> Fields = [];
    static readonly HashSet<FieldDefinition> Initialised = [];
    static readonly HashSet<string> Reported = [];
    static readonly object Statics = new();
    // Per object and field: true once it is stored, false while it has only been read.
    static readonly ConditionalWeakTable<object, Dictionary<int, bool>> States = new();
    static readonly HashSet<int> Started = [];
    static readonly HashSet<int> StoredElsewhere = [];

    public static void Read(object owner, int field)
    {
        if (!StoredElsewhere.Contains(field) && !Started.Contains(field))
            States.GetOrCreateValue(owner ?? Statics).TryAdd(field, false);
    }

    public static void Initialise(object owner, int field)
    {
        if (!States.GetOrCreateValue(owner ?? Statics).GetValueOrDefault(field, true))
            Report("EARLY", owner, field);
        States.GetOrCreateValue(owner ?? Statics)[field] = true;
        if (owner == null)
            Started.Add(field);
    }

    public static void Store(object owner, int field) => StoredElsewhere.Add(field);

    static void Report(string kind, object owner, int field)
    {
        var type = owner?.GetType().FullName.Split('[')[0] ?? Fields[field].DeclaringType.FullName;
        var line = $"{kind} {(owner == null ? "static" : "instance")} {type} {Fields[field].Name}";
        if (Reported.Add(line))
            Console.WriteLine(line);
    }

    // `count++` starts from the default on purpose.
    static bool IsUpdate(Instruction store) =>
        store.Previous.OpCode == OpCodes.Add && store.Previous.Previous.Previous?.Operand == store.Operand;

    static void Instrument(MethodDefinition method)
    {
        foreach (var jump in method.Body.Instructions.Where(each => each.OpCode.OperandType == OperandType.ShortInlineBrTarget))
            jump.OpCode = (OpCode)typeof(OpCodes).GetField(jump.OpCode.Code.ToString()[..^2]).GetValue(null); // The long form.
        var code = method.Body.GetILProcessor();
        foreach (var access in method.Body.Instructions.ToList())
        {
            if (access.Operand is not FieldReference named || named.DeclaringType.Scope != method.Module)
                continue;
            var field = named.Resolve();
            var isPrefixed = access.Previous?.OpCode.OpCodeType == OpCodeType.Prefix;
            if (access.OpCode == OpCodes.Ldtoken || !field.IsStatic && (field.DeclaringType.IsValueType || isPrefixed))
                continue;
            if (!Fields.Contains(field))
                Fields.Add(field);
            var isOwn = method.IsConstructor && method.IsStatic == field.IsStatic && method.DeclaringType == field.DeclaringType;
            var isRead = access.OpCode == OpCodes.Ldfld || access.OpCode == OpCodes.Ldsfld;
            var isStore = access.OpCode == OpCodes.Stfld || access.OpCode == OpCodes.Stsfld;
            var hook = isRead ? nameof(Read) : isStore && isOwn && !IsUpdate(access) ? nameof(Initialise) : nameof(Store);
            if (hook == nameof(Initialise))
                Initialised.Add(field);
            List<Instruction> added =
            [
                code.Create(OpCodes.Ldc_I4, Fields.IndexOf(field)),
                code.Create(OpCodes.Call, method.Module.ImportReference(typeof(EarlyReads).GetMethod(hook))),
            ];
            if (isRead && !field.IsStatic)
            {
                added.Add(code.Create(access.OpCode, named));
                (access.OpCode, access.Operand) = (OpCodes.Dup, null); // It may be the target of a jump.
            }
            else // Afterwards, since a static access may run the initialiser.
                added.Insert(0, code.Create(hook == nameof(Initialise) && !field.IsStatic ? OpCodes.Ldarg_0 : OpCodes.Ldnull));
            foreach (var each in Enumerable.Reverse(added))
                code.InsertAfter(access, each);
        }
    }

    static void Run(byte[] image, string name)
    {
        StoredElsewhere.Clear();
        Started.Clear();
        var type = new AssemblyLoadContext(null, true).LoadFromStream(new MemoryStream(image)).GetType(name);
        Attempt(type, () => RuntimeHelpers.RunClassConstructor(type.TypeHandle));
        foreach (var constructor in type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic))
            Attempt(type, () => constructor.Invoke([.. constructor.GetParameters().Select(each => Sample(each.ParameterType))]));
    }

    static object Sample(Type type) =>
        type.IsArray ? Array.CreateInstance(type.GetElementType(), 0)
        : type == typeof(Stream) ? new MemoryStream()
        : type == typeof(string) ? ""
        : type.IsAbstract ? null
        : type.GetConstructor([])?.Invoke([]);

    static void Attempt(Type type, Action action)
    {
        States.Clear();
        try
        {
            action();
        }
        catch (Exception)
        {
            foreach (var (owner, fields) in States)
                foreach (var (field, _) in fields.Where(each => !each.Value))
                {
                    // Another object may be complete, with a constructor that left the field alone.
                    var isInMaking = owner == Statics || owner.GetType() == type;
                    var isEarly = isInMaking && Fields[field].IsInitOnly && Initialised.Contains(Fields[field]);
                    Report(isEarly ? "EARLY" : "MAYBE", owner == Statics ? null : owner, field);
                }
        }
    }

    static void Main(string[] arguments)
    {
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(Path.GetDirectoryName(typeof(object).Assembly.Location));
        var module = ModuleDefinition.ReadModule(arguments[0], new ReaderParameters { AssemblyResolver = resolver });
        var types = module.GetTypes().Where(each => !each.FullName.Contains('<')).ToList();
        foreach (var method in module.GetTypes().SelectMany(each => each.Methods))
            if (method.HasBody && method.Name == "Finalize")
                method.Body.Instructions[0].OpCode = OpCodes.Ret; // It would meet objects that are half made.
            else if (method.HasBody)
                Instrument(method);
        var image = new MemoryStream();
        module.Write(image);
        foreach (var type in types.Where(each => !each.HasGenericParameters && each.Methods.Any(one => one.IsConstructor)))
            Run(image.ToArray(), type.FullName.Replace('/', '+'));
        Environment.Exit(0);
    }
}
