' Visual Basic zeroes its locals, so these are the verdicts under --skip-locals-init.
' expect TryFind: rejected
' expect Counts: rejected
' expect Careful: proved
' expect Guarded: proved
Imports System
Imports System.Runtime.InteropServices

Public Module Basic
    Function TryFind(key As Integer, <Out> ByRef value As Integer) As Boolean
        If key > 0 Then
            value = key
            Return True
        End If
        Return False
    End Function

    Function Counts(items As Integer()) As Integer
        Dim total As Integer
        For Each item As Integer In items
            total += item
        Next
        Return total
    End Function

    Function Careful(key As Integer) As Integer
        Dim found As Integer
        If TryFind(key, found) Then Return found
        Return 0
    End Function

    Function Guarded(text As String) As Integer
        Try
            Using reader As New IO.StringReader(text)
                Return reader.Read()
            End Using
        Catch e As ArgumentException When e.Message <> ""
            Return -1
        End Try
    End Function
End Module
