// rule: A call of an async or iterator local function assigns nothing
// source: C# standard 9.4.4.33, as Roslyn applies it
// equation: after(call) = before(call)

namespace CSharp.LocalFunctionSuspends;

class Rule
{
    static void Use(object value) { }

    static void Async()
    {
        int x;
        async void Fill() { x = 1; await System.Threading.Tasks.Task.Yield(); }
        Fill();
        Use(x); // error: CS0165 x
    }

    static void Iterator()
    {
        int x;
        System.Collections.IEnumerable Fill() { x = 1; yield break; }
        Fill();
        Use(x); // error: CS0165 x
    }
}
