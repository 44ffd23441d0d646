// Prints daverify/csharp/names/library.facts from the assemblies of the .NET runtime that runs it.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;

static class LibraryFacts
{
    const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static;
    const BindingFlags Visible = Declared | BindingFlags.Public;

    // The namespaces of which every type, constant and interface is listed.
    static readonly string[] Common = (
        "System System.Buffers System.Collections System.Collections.Concurrent System.Collections.Generic " +
        "System.Collections.Immutable System.Collections.ObjectModel System.Collections.Specialized " +
        "System.Diagnostics System.Diagnostics.Contracts System.Globalization System.IO System.Linq " +
        "System.Linq.Expressions System.Net System.Net.Http System.Reflection System.Text " +
        "System.Text.Json System.Text.RegularExpressions System.Threading System.Threading.Tasks " +
        "System.Xml System.Xml.Linq").Split();

    // The types whose members' types are listed, beside the simple types.
    static readonly string[] Core = (
        "Array Nullable`1 Span`1 ReadOnlySpan`1 Memory`1 ReadOnlyMemory`1 ArraySegment`1 Index Range Math " +
        "Convert Console Enum Environment DateTime DateTimeOffset TimeSpan Guid Version Uri Type Exception " +
        "Lazy`1 Random FileInfo FileSystemInfo Tuple`2 Tuple`3 IComparable IComparable`1 IEquatable`1 ConsoleKeyInfo " +
        "List`1 Dictionary`2 HashSet`1 Queue`1 Stack`1 KeyValuePair`2 ICollection`1 IList`1 IDictionary`2 " +
        "ISet`1 IReadOnlyCollection`1 IReadOnlyList`1 IReadOnlyDictionary`2 IEnumerator`1 IComparer`1 " +
        "Comparer`1 IEqualityComparer`1 EqualityComparer`1 ICollection IList IEnumerator ConcurrentDictionary`2 " +
        "ImmutableArray`1 Task Task`1 ValueTask`1 CancellationToken CancellationTokenSource StringBuilder " +
        "File Directory Stream TextReader Regex Group Capture Enumerable MemoryExtensions").Split();

    // Of the two large classes of extension methods, those whose result is often tested.
    static readonly string[] Extensions = (
        "All Any AsSpan Cast Contains Count ElementAt First FirstOrDefault Last LastOrDefault OfType Select " +
        "Single SingleOrDefault Skip Take ToArray ToList Where").Split();

    static readonly Dictionary<Type, string> Keywords = new Dictionary<Type, string>
    {
        [typeof(bool)] = "bool", [typeof(char)] = "char", [typeof(sbyte)] = "sbyte", [typeof(byte)] = "byte",
        [typeof(short)] = "short", [typeof(ushort)] = "ushort", [typeof(int)] = "int", [typeof(uint)] = "uint",
        [typeof(long)] = "long", [typeof(ulong)] = "ulong", [typeof(float)] = "float",
        [typeof(double)] = "double", [typeof(decimal)] = "decimal", [typeof(string)] = "string",
        [typeof(object)] = "object", [typeof(void)] = "void",
    };

    static string space;

    static void Main()
    {
        Console.WriteLine($"// Facts about .NET {Environment.Version.Major}, printed by tools/LibraryFacts.cs.");
        var types = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System*.dll")
            .Where(path => !path.Contains(".Native."))
            .SelectMany(path => Assembly.Load(Path.GetFileNameWithoutExtension(path)).GetExportedTypes())
            .Where(type => !type.IsNested && type.Namespace.StartsWith("System") && IsListed(type)).Distinct()
            .OrderBy(type => type.Namespace, StringComparer.Ordinal).ThenBy(type => type.Name, StringComparer.Ordinal);
        foreach (var group in types.GroupBy(type => type.Namespace))
        {
            Console.WriteLine($"namespace {space = group.Key} {{");
            foreach (var type in group) Console.WriteLine(Declaration(type));
            Console.WriteLine("}");
        }
    }

    static bool IsStruct(Type type) => type.IsValueType && !type.IsEnum;

    static bool IsCommon(Type type) => Common.Contains(type.Namespace);

    static bool IsCore(Type type) => Keywords.ContainsKey(type) || (Core.Contains(type.Name) && IsCommon(type));

    static bool Has(MemberInfo member, string attribute) =>
        member.CustomAttributes.Any(each => each.AttributeType.Name == attribute + "Attribute");

    // Every struct, since any may be empty, and every class that `v.x = 1` could mistake for a struct.
    static bool IsListed(Type type)
    {
        if (type == typeof(void)) return false;
        if (IsStruct(type) || IsCore(type) || type == typeof(ConditionalAttribute) || Calls(type).Any()) return true;
        if (type.IsSubclassOf(typeof(Attribute))) return false;
        if (!IsCommon(type)) return type.Name == "ITuple" || (IsMutable(type) && !IsRare(type));
        bool isStatic = type.IsAbstract && type.IsSealed;
        return !isStatic || type.Namespace == "System" || type.GetFields().Any(field => Literal(field) != null);
    }

    static bool IsMutable(Type type) =>
        type.GetProperties().Any(property => property.GetSetMethod() != null && !property.GetSetMethod().IsStatic);

    static bool IsRare(Type type) => type.Name.EndsWith("Exception") || type.Name.EndsWith("Collection")
        || type.Namespace.StartsWith("System.ComponentModel") || type.Namespace.StartsWith("System.Xml.S");

    static string Declaration(Type type)
    {
        int inherited = type.IsNested ? type.DeclaringType.GetGenericArguments().Length : 0;
        var generic = type.GetGenericArguments().Skip(inherited).Select(each => Variance(each) + each.Name);
        string name = type.Name.Split('`')[0] + (generic.Any() ? $"<{string.Join(",", generic)}>" : "");
        if (type.IsEnum)
        {
            var underlying = Enum.GetUnderlyingType(type);
            return $"enum {name}{(underlying == typeof(int) ? "" : ":" + Text(underlying))}{{{Values(type)}}}";
        }
        if (type.BaseType == typeof(MulticastDelegate))
        {
            var invoke = type.GetMethod("Invoke");
            return $"delegate {Text(invoke.ReturnType)} {name}({Parameters(invoke)});";
        }
        string kind = type.IsInterface ? "interface" : !IsStruct(type) ? "class"
            : Has(type, "IsReadOnly") ? "readonly struct" : "struct";
        string handler = Has(type, "InterpolatedStringHandler") ? "[InterpolatedStringHandler] " : "";
        string bases = string.Join(",", Bases(type).Select(Text));
        string members = string.Concat(Members(type).Distinct());
        return $"{handler}{kind} {name}{(bases == "" ? "" : ":" + bases)}{(members == "" ? ";" : $"{{{members}}}")}";
    }

    static string Variance(Type parameter) =>
        parameter.GenericParameterAttributes.HasFlag(GenericParameterAttributes.Covariant) ? "out "
        : parameter.GenericParameterAttributes.HasFlag(GenericParameterAttributes.Contravariant) ? "in " : "";

    static string Values(Type type)
    {
        var members = new List<string>();
        decimal next = 0;
        foreach (var field in type.GetFields().Where(field => field.IsLiteral))
        {
            decimal value = Convert.ToDecimal(field.GetRawConstantValue());
            members.Add(value == next ? field.Name : $"{field.Name}={value}");
            next = value + 1;
        }
        return string.Join(",", members);
    }

    // The base class, and the interfaces that neither it nor another of them implies.
    static IEnumerable<Type> Bases(Type type)
    {
        var bases = type.IsClass && type.BaseType != null && type.BaseType != typeof(object)
            ? new[] { type.BaseType } : new Type[0];
        var interfaces = type.GetInterfaces().Where(each => IsCommon(type) && each.IsVisible && IsListed(each));
        var implied = bases.Concat(interfaces).SelectMany(each => each.GetInterfaces());
        return bases.Concat(interfaces.Except(implied));
    }

    static IEnumerable<string> Members(Type type)
    {
        foreach (var field in type.GetFields(Visible))
        {
            string value = Literal(field);
            if (value != null) yield return $"const {Text(field.FieldType)} {field.Name}={value};";
            else if (!field.IsStatic && IsStruct(type)) yield return $"{Text(field.FieldType)} {field.Name};";
            else if (IsCore(type) && field.IsStatic) yield return $"static {Text(field.FieldType)} {field.Name};";
        }
        if (IsStruct(type) && !Keywords.ContainsKey(type))
        {
            var state = Fields(type).Where(field => !field.IsPublic).SelectMany(State).Distinct().ToList();
            foreach (var each in state.Contains(typeof(int)) ? new List<Type> { typeof(int) } : state)
                yield return $"private {Text(each)} _{(each.IsGenericParameter ? each.Name : "")};";
        }
        foreach (var nested in type.GetNestedTypes().Where(each => IsStruct(each) || (each.IsEnum && IsCommon(each)))) yield return Declaration(nested);
        foreach (var method in Keywords.ContainsKey(type) ? new MethodInfo[0] : type.GetMethods(Visible))
            if (Operator(type, method) is string symbol)
                yield return $"static {Text(method.ReturnType)} operator {symbol}({Parameters(method)});";
        if (IsSkippingHandler(type))
        {
            yield return $"{type.Name}(int length,int count,out bool enabled);";
            yield return $"{Text(type.GetMethod("AppendLiteral").ReturnType)} AppendFormatted();";
        }
        foreach (var method in Calls(type)) yield return Signature(method);
        foreach (var member in IsCore(type) ? Typed(type) : Enumerable.Empty<string>()) yield return member;
    }

    // `==` unless it is lifted over null, `&` and `|` where they make `&&` and `||` user-defined, and sums.
    static string Operator(Type type, MethodInfo method)
    {
        bool isLogical = type.GetMethod("op_True") != null;
        switch (method.Name)
        {
            case "op_Equality": return type.IsClass || method.ReturnType != typeof(bool) ? "==" : null;
            case "op_BitwiseAnd": return isLogical ? "&" : null;
            case "op_BitwiseOr": return isLogical ? "|" : null;
            case "op_Addition": return IsCore(type) ? "+" : null;
            case "op_Subtraction": return IsCore(type) ? "-" : null;
            default: return null;
        }
    }

    static IEnumerable<FieldInfo> Fields(Type type) =>
        type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);

    // What keeps a field from being empty: type parameters, or `int` for anything definite.
    // Roslyn ignores a private field that is declared with a reference or pointer type.
    static IEnumerable<Type> State(FieldInfo field)
    {
        var declared = Referent(field.Module.ResolveField(field.MetadataToken).FieldType);
        bool ignored = !field.IsPublic && !declared.IsValueType && !declared.IsGenericParameter;
        if (ignored || Has(field, "FixedBuffer")) return new Type[0];
        var type = Referent(field.FieldType);
        if (type.IsGenericParameter) return new[] { type };
        bool indivisible = !IsStruct(type) || type.IsPrimitive || type == typeof(DateTime) || type.Name == "Nullable`1"
            || (type.Name.StartsWith("Runtime") && type.Name.EndsWith("Handle"));
        return indivisible ? new[] { typeof(int) } : Fields(type).SelectMany(State);
    }

    static Type Referent(Type type) => type.IsByRef ? type.GetElementType() : type;

    static bool IsSkippingHandler(Type type) =>
        Has(type, "InterpolatedStringHandler") && type.GetConstructors().Any(c => c.GetParameters().Last().IsOut);

    // The calls that can be left out, and those that can leave out the holes of a string.
    static IEnumerable<MethodInfo> Calls(Type type) => type.GetMethods(Visible)
        .Where(m => Has(m, "Conditional") || m.GetParameters().Any(p => IsSkippingHandler(Referent(p.ParameterType))))
        .OrderBy(m => m.ToString(), StringComparer.Ordinal);

    static string Signature(MethodInfo method) =>
        string.Concat(method.GetCustomAttributes<ConditionalAttribute>().Select(a => $"[Conditional(\"{a.ConditionString}\")] ")) +
        $"{(method.IsStatic ? "static " : "")}{Text(method.ReturnType)} {method.Name}" +
        $"{Arguments(method.GetGenericArguments())}({Parameters(method)});";

    static string Parameters(MethodInfo method) => string.Join(",", method.GetParameters().Select(p =>
        (p.Position == 0 && Has(method, "Extension") ? "this " : p.IsOut ? "out " : p.ParameterType.IsByRef ? "ref " : "") +
        (p.IsDefined(typeof(ParamArrayAttribute)) ? "params " : "") + $"{Text(p.ParameterType)} {(char)('a' + p.Position)}"));

    // Properties and methods. Where only the result matters, one signature stands for all overloads.
    static IEnumerable<string> Typed(Type type)
    {
        foreach (var property in type.GetProperties(Visible).Where(each => IsPlain(each.PropertyType)))
        {
            string modifiers = property.GetMethod.IsStatic ? "static " : IsStruct(type) ? "extern " : "";
            var index = property.GetIndexParameters().FirstOrDefault();
            string name = index == null ? property.Name : $"this[{Text(index.ParameterType)} a]";
            yield return $"{modifiers}{Text(property.PropertyType)} {name}{{get;}}";
        }
        foreach (var group in type.GetMethods(Visible).Where(IsWanted).GroupBy(m => m.Name))
        {
            var first = group.First();
            bool isUniform = group.All(m => m.ReturnType == first.ReturnType && !m.IsGenericMethod && !Has(m, "Extension"));
            var outputs = group.SelectMany(m => m.GetParameters()).Where(p => p.IsOut).Select(p => p.ParameterType);
            if (!isUniform || outputs.Distinct().Count() > 1 || group.Any(Passes))
                foreach (var method in group) yield return Signature(method);
            else if (outputs.Any() || (first.ReturnType != typeof(void) && IsPlain(first.ReturnType)))
                foreach (bool isStatic in group.Select(m => m.IsStatic).Distinct())
                    yield return $"{(isStatic ? "static " : "")}{Text(first.ReturnType)} {first.Name}" +
                        $"({(outputs.Any() ? $"out {Text(outputs.First())} a" : "")});";
        }
    }

    static bool IsWanted(MethodInfo method)
    {
        if (method.IsSpecialName || method.GetBaseDefinition() != method) return false;
        if (Has(method, "Extension")) return Extensions.Contains(method.Name);
        var type = method.DeclaringType;
        if (type.IsPrimitive && type != typeof(char)) return method.Name.EndsWith("Parse") || !method.IsStatic;
        return !method.IsGenericMethod || type == typeof(Enum) || method.Name == "FromResult";
    }

    // Does it give the parameter of a lambda its type?
    static bool Passes(MethodInfo method) => method.DeclaringType.Name == "List`1"
        && method.GetParameters().Any(each => each.ParameterType.BaseType == typeof(MulticastDelegate));

    static bool IsPlain(Type type) => type.HasElementType ? IsPlain(type.GetElementType())
        : type.IsGenericParameter || (!type.IsNested && (type.Namespace == "System" || IsCore(type)))
        || type.Name.EndsWith("Awaitable`1");

    static string Literal(FieldInfo field)
    {
        if (!field.IsLiteral && !Has(field, "DecimalConstant")) return null;
        object value = IsCommon(field.DeclaringType) && !field.FieldType.IsEnum ? field.GetValue(null) : null;
        string text = Convert.ToString(value, CultureInfo.InvariantCulture);
        if (value is double || value is float) return Real(Convert.ToDouble(value), text, value is float ? "f" : "d");
        if (value is char) return $"(char){(int)(char)value}";
        return value is decimal ? text + "m" : value is IFormattable ? text : null;
    }

    static string Real(double value, string text, string suffix) =>
        double.IsNaN(value) ? $"0{suffix}/0" : double.IsInfinity(value) ? $"{Math.Sign(value)}{suffix}/0" : text + suffix;

    static string Arguments(IEnumerable<Type> types) => types.Any() ? $"<{string.Join(",", types.Select(Text))}>" : "";

    static string Text(Type type)
    {
        if (Keywords.TryGetValue(type, out var keyword)) return keyword;
        if (type.IsGenericParameter) return type.Name;
        if (type.HasElementType) return Text(type.GetElementType()) + (type.IsArray ? "[]" : type.IsPointer ? "*" : "");
        if (type.IsNested) return $"{Text(type.DeclaringType)}.{type.Name}";
        string prefix = (space + ".").StartsWith(type.Namespace + ".") ? "" : type.Namespace + ".";
        return prefix + type.Name.Split('`')[0] + Arguments(type.GetGenericArguments());
    }
}
