// FSharp.Core 10 breaks the promise of `out`. A miss leaves the value of the hit before it.
// It should print 1 and 0.
using System;
using Microsoft.FSharp.Collections;

class MapMiss {
    static void Main() {
        var map = MapModule.Empty<string, int>().Add("hit", 1);
        foreach (var key in new[] { "hit", "miss" }) {
            map.TryGetValue(key, out int value);
            Console.WriteLine(value);
        }
    }
}
