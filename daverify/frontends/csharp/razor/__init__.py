"""A `.razor` or `.cshtml` file as the class that Razor makes of it, with the positions of the file itself.

<p>@total</p> @code { int total; }     partial class Cart { int total; void BuildRenderTree(...) { ... } }
"""
