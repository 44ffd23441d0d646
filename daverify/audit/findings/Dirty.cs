using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Threading;

// Calls each static method of the program that it is compiled with, on a stack that is full of one byte.
// For each choice of arguments it prints "run", the call, a tab, and all that the call has left behind.
public static class DirtyStack
{
    const BindingFlags Own = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
    const int MostCalls = 200, Milliseconds = 500, MostStuck = 3;
    public static object Used;

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.NoOptimization)]
    public static unsafe void Dirty()
    {
        // Unlike stackalloc, this local reaches up to the start of the frame.
        Filler filler;
        for (int n = 0; n < sizeof(Filler); n++) ((byte*)&filler)[n] = 0xAA;
    }

    unsafe struct Filler { fixed byte bytes[8192]; }

    static void Main()
    {
        var types = typeof(DirtyStack).Assembly.GetTypes()
            .Where(type => !type.FullName.StartsWith("DirtyStack") && !type.FullName.Contains('<') && !type.ContainsGenericParameters).ToList();
        var fields = types.SelectMany(type => type.GetFields(Own)).Where(field => !field.IsLiteral).ToList();
        int stuck = 0;
        foreach (var method in types.SelectMany(type => type.GetMethods(Own)).Where(one => !one.IsGenericMethod && !one.Name.Contains('<')))
        {
            foreach (var arguments in Choices(method.GetParameters(), 0).Take(MostCalls))
            {
                string call = $"{method.Name}({string.Join(", ", arguments.Select(Show))})", left = null;
                var thread = new Thread(() => left = Observe(method, arguments, fields)) { IsBackground = true };
                thread.Start();
                if (thread.Join(Milliseconds)) Console.WriteLine($"run {call}\t{left}");
                else if (++stuck == MostStuck) return;
            }
        }
    }

    static string Observe(MethodInfo method, object[] arguments, List<FieldInfo> fields)
    {
        var call = Caller(method);
        string result = "";
        for (int round = 0; round < 2; round++) // In the first, the JIT compiler uses the stack.
        {
            Used = null;
            var given = (object[])arguments.Clone();
            try { result = method.ReturnType == typeof(void) ? Done(call(given)) : $"returns {Show(call(given))}"; }
            catch (Exception error) { result = $"throws {error.GetType().Name}"; }
        }
        return result + (Used == null ? "" : $", after it has used the value {Show(Used)}") + string.Concat(fields.Select(field => $", {field.Name} = {Show(field.GetValue(null))}"));
    }

    static string Done(object nothing) => "returns";

    // Reflection would put frames of its own between the dirtying and the call.
    static Func<object[], object> Caller(MethodInfo method)
    {
        var caller = new DynamicMethod("Call", typeof(object), new[] { typeof(object[]) }, typeof(DirtyStack), true);
        var code = caller.GetILGenerator();
        var parameters = method.GetParameters();
        var locals = parameters.Select(one => code.DeclareLocal(Plain(one.ParameterType))).ToArray();
        for (int n = 0; n < locals.Length; n++)
        {
            code.Emit(OpCodes.Ldarg_0);
            code.Emit(OpCodes.Ldc_I4, n);
            code.Emit(OpCodes.Ldelem_Ref);
            code.Emit(OpCodes.Unbox_Any, locals[n].LocalType);
            code.Emit(OpCodes.Stloc, locals[n]);
        }
        code.Emit(OpCodes.Call, typeof(DirtyStack).GetMethod(nameof(Dirty)));
        for (int n = 0; n < locals.Length; n++) code.Emit(parameters[n].ParameterType.IsByRef ? OpCodes.Ldloca : OpCodes.Ldloc, locals[n]);
        // Through a pointer, so that it is not inlined.
        code.Emit(OpCodes.Ldc_I8, (long)method.MethodHandle.GetFunctionPointer());
        code.Emit(OpCodes.Conv_I);
        code.EmitCalli(OpCodes.Calli, CallingConventions.Standard, method.ReturnType, parameters.Select(one => one.ParameterType).ToArray(), null);
        if (method.ReturnType == typeof(void)) code.Emit(OpCodes.Ldnull);
        else code.Emit(OpCodes.Box, method.ReturnType);
        code.Emit(OpCodes.Ret);
        return (Func<object[], object>)caller.CreateDelegate(typeof(Func<object[], object>));
    }

    static Type Plain(Type type) => type.IsByRef ? type.GetElementType() : type;

    static IEnumerable<object[]> Choices(ParameterInfo[] parameters, int first) =>
        first == parameters.Length
            ? new[] { new object[0] }
            : Choices(parameters, first + 1).SelectMany(rest => Values(Plain(parameters[first].ParameterType)).Select(value => rest.Prepend(value).ToArray()));

    static object[] Values(Type type) =>
        type == typeof(bool) ? new object[] { false, true }
        : type == typeof(bool?) ? new object[] { null, false, true }
        : type == typeof(int) ? new object[] { 0, 1, 2 }
        : type == typeof(object) ? new object[] { null, "text", 1, true }
        : type.IsArray ? new object[] { null, Array.CreateInstance(type.GetElementType(), 2) }
        : type.IsValueType ? new[] { Activator.CreateInstance(type) }
        : type.GetConstructor(Type.EmptyTypes) != null ? new[] { null, Activator.CreateInstance(type) }
        : new object[] { null };

    // A bool is a byte, and any but 0 and 1 equals neither `false` nor `true`.
    static string Show(object value) => value switch
    {
        null => "null",
        string text => $"\"{text}\"",
        bool => Unsafe.As<bool, byte>(ref Unsafe.Unbox<bool>(value)) switch { 0 => "false", 1 => "true", var raw => $"(bool)0x{raw:X2}" },
        _ => value.GetType().IsPrimitive ? value.ToString() : value.GetType().Name,
    };
}
