// rule: yield return and await only evaluate their operand; yield break is a return
// source: C# standard 9.4.4.20
// equation: after(yield return e) = after(e), after(yield break) = everything

namespace CSharp.YieldAndAwait;

class Rule
{
    static void Use(object value) { }

    static System.Collections.IEnumerable Breaks(bool b)
    {
        int x;
        if (b) x = 1;
        else yield break;
        yield return x;
    }

    static System.Collections.IEnumerable Yields(bool b)
    {
        int x;
        if (b) x = 1;
        else yield return 0;
        yield return x; // error: CS0165 x
    }

    static async void Awaits()
    {
        int x;
        await System.Threading.Tasks.Task.Delay(x = 1);
        Use(x);
    }
}
