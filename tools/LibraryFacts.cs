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

    // Every struct is listed, since any may be empty. Other types are listed only from these namespaces.
    static readonly string[] Common = (
        "System System.Buffers System.Collections System.Collections.Concurrent System.Collections.Generic " +
        "System.Collections.Immutable System.Collections.ObjectModel System.Collections.Specialized " +
        "System.Diagnostics System.Diagnostics.Contracts System.Globalization System.IO System.Linq " +
        "System.Linq.Expressions System.Net System.Net.Http System.Reflection System.Text " +
        "System.Text.Json System.Text.RegularExpressions System.Threading System.Threading.Tasks " +
        "System.Xml System.Xml.Linq").Split();

    // The types whose members' types are listed.
    static readonly string[] Core = (
        "Object String Array Char Nullable`1 Span`1 ReadOnlySpan`1 Math Environment DateTime TimeSpan Guid " +
        "Exception Lazy`1 Random List`1 Dictionary`2 HashSet`1 Queue`1 Stack`1 KeyValuePair`2 ICollection`1 " +
        "IList`1 IDictionary`2 IReadOnlyCollection`1 IReadOnlyList`1 IReadOnlyDictionary`2 IEnumerator`1 " +
        "ConcurrentDictionary`2 Task Task`1 ValueTask`1 StringBuilder CancellationToken Tuple`2 Tuple`3").Split();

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

    static bool IsCore(Type type) => Core.Contains(type.Name) && Common.Contains(type.Namespace);

    static bool Has(MemberInfo member, string attribute) =>
        member.CustomAttributes.Any(each => each.AttributeType.Name == attribute + "Attribute");

    static bool IsListed(Type type)
    {
        if (type == typeof(void)) return false;
        if (IsStruct(type) || type == typeof(ConditionalAttribute) || Calls(type).Any()) return true;
        bool hasNoValues = type.IsAbstract && type.IsSealed && !IsCore(type) && type.Namespace != "System";
        return Common.Contains(type.Namespace) && !hasNoValues && !type.IsSubclassOf(typeof(Attribute));
    }

    static string Declaration(Type type)
    {
        int inherited = type.IsNested ? type.DeclaringType.GetGenericArguments().Length : 0;
        string name = type.Name.Split('`')[0] + Arguments(type.GetGenericArguments().Skip(inherited));
        if (type.IsEnum)
        {
            var underlying = Enum.GetUnderlyingType(type);
            var values = type.GetFields().Where(f => f.IsLiteral).Select(f => $"{f.Name}={f.GetRawConstantValue()}");
            bool withValues = (space == "System" || space == "System.IO") && values.Count() <= 20;
            return $"enum {name}{(underlying == typeof(int) ? "" : ":" + Text(underlying))}" +
                $"{{{(withValues ? string.Join(",", values) : "")}}}";
        }
        if (type.BaseType == typeof(MulticastDelegate))
        {
            var invoke = type.GetMethod("Invoke");
            return $"delegate {Text(invoke.ReturnType)} {name}({Parameters(invoke)});";
        }
        string kind = type.IsInterface ? "interface" : IsStruct(type) ? "struct" : "class";
        string handler = Has(type, "InterpolatedStringHandler") ? "[InterpolatedStringHandler] " : "";
        string bases = string.Join(",", Bases(type).Select(Text));
        string members = string.Concat(Members(type).Distinct());
        return $"{handler}{kind} {name}{(bases == "" ? "" : ":" + bases)}{(members == "" ? ";" : $"{{{members}}}")}";
    }

    static IEnumerable<Type> Bases(Type type)
    {
        if (type.IsClass && type.BaseType != null && type.BaseType != typeof(object)) yield return type.BaseType;
        var all = type.GetInterfaces();
        var implied = all.SelectMany(each => each.GetInterfaces());
        foreach (var each in type.IsInterface ? all.Except(implied) : all)
            if (type.IsInterface || (type.IsGenericType && each.Name == "IEnumerable`1")
                || (Keywords.ContainsKey(type) && each.Namespace == "System" && !each.Name.Contains("Span")))
                yield return each;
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
        foreach (var nested in type.GetNestedTypes().Where(IsStruct)) yield return Declaration(nested);
        if (type.IsClass && type != typeof(string) && type.GetMethods(Visible).Any(m => m.Name == "op_Equality"))
            yield return $"static bool operator ==({Text(type)} a,{Text(type)} b);";
        if (IsSkippingHandler(type))
        {
            yield return $"{type.Name}(int length,int count,out bool enabled);";
            yield return $"{Text(type.GetMethod("AppendLiteral").ReturnType)} AppendFormatted();";
        }
        foreach (var method in Calls(type)) yield return Signature(method);
        foreach (var member in IsCore(type) ? Typed(type) : Enumerable.Empty<string>()) yield return member;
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

    // Properties, and one signature for each method whose overloads all have the same result.
    static IEnumerable<string> Typed(Type type)
    {
        foreach (var property in type.GetProperties(Visible))
        {
            string modifiers = (property.GetMethod.IsStatic ? "static " : "") + (IsStruct(type) ? "extern " : "");
            var index = property.GetIndexParameters().FirstOrDefault();
            string name = index == null ? property.Name : $"this[{Text(index.ParameterType)} a]";
            if (IsPlain(property.PropertyType)) yield return $"{modifiers}{Text(property.PropertyType)} {name}{{get;}}";
        }
        foreach (var group in type.GetMethods(Visible).Where(m => !m.IsSpecialName).GroupBy(m => m.Name))
        {
            var first = group.OrderBy(m => m.GetParameters().Length).First();
            if (group.Any(m => m.IsGenericMethod || m.ReturnType != first.ReturnType)) continue;
            if (group.Count() == 1 && first.GetParameters().Any(p => p.IsOut)) yield return Signature(first);
            else if (first.ReturnType != typeof(void) && IsPlain(first.ReturnType))
                yield return $"{(group.All(m => m.IsStatic) ? "static " : "")}{Text(first.ReturnType)} {first.Name}();";
        }
    }

    static bool IsPlain(Type type) => type.HasElementType ? IsPlain(type.GetElementType())
        : Keywords.ContainsKey(type) || type.IsGenericParameter || (type.Namespace == "System" && !type.IsNested);

    static string Literal(FieldInfo field)
    {
        if (!field.IsLiteral && !Has(field, "DecimalConstant")) return null;
        bool isWanted = space == "System" || space == "System.Threading";
        object value = isWanted && !field.FieldType.IsEnum ? field.GetValue(null) : null;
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
