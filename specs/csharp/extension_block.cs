// rule: The members of an extension block are bodies, and the receiver is a parameter of each
// source: Proposal "Extension members"
// equation: before(body) = {}
// since: C# 14

namespace CSharp.ExtensionBlock;

static class Extensions
{
    extension(string text)
    {
        public int Size => text.Length;
        public bool TryFirst(out char first)
        {
            if (text == "") return false; // error: CS0177 first
            first = text[0];
            return true;
        }
    }
}

class Rule
{
    static void Use(object value) { }

    static void Receiver()
    {
        string s;
        Use(s.Size); // error: CS0165 s
    }
}
