// F# 10 miscompiles this program. It drops the flag `init`, and still relies on it to zero d.
// It should print 0.
module Ticks
#nowarn "9"
open System
open System.Runtime.CompilerServices
open Microsoft.FSharp.NativeInterop

[<SkipLocalsInit; MethodImpl(MethodImplOptions.NoInlining)>]
let ticks () =
    let mutable d = DateTime()
    d.Ticks

[<MethodImpl(MethodImplOptions.NoInlining)>]
let dirty () = NativePtr.initBlock (NativePtr.stackalloc<byte> 1024) 0xAAuy 1024u

[<EntryPoint>]
let main _ =
    ticks () |> ignore
    dirty ()
    Console.WriteLine(ticks ())
    0
