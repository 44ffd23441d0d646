// expect ticks: rejected
// expect parse: proved
// expect total: proved
// expect describe: proved
// expect TryGet: rejected
module Defaults
open System
open System.Runtime.CompilerServices
open System.Runtime.InteropServices

[<SkipLocalsInit>]
let ticks () =
    let mutable d = DateTime()
    d.Ticks

[<SkipLocalsInit>]
let parse (s: string) =
    match Int32.TryParse s with
    | true, n -> n
    | _ -> 0

[<SkipLocalsInit>]
let total (xs: int[]) =
    let mutable sum = 0
    for x in xs do
        try sum <- sum + 10 / x with :? DivideByZeroException -> ()
    sum

[<SkipLocalsInit>]
let describe (o: obj) =
    match o with
    | :? int as n when n > 0 -> "positive"
    | :? string as s -> s
    | _ -> "other"

type Cache() =
    [<MethodImpl(MethodImplOptions.NoInlining)>]
    static member TryGet(key: int, [<Out>] value: byref<int>) = if key > 0 then value <- key; true else false
