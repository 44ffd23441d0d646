"""The one pass over a body. It takes the syntax and its `Outline`, and gives `ir.operations`.

n += F();      Evaluate(Update(Local n, Convert(Binary("+", Convert(Reuse n), Convert(Call F)))))
"""
