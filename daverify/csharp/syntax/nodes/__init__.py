"""The C# syntax tree. Names are normalised: no `@`, and no Unicode escapes."""

from daverify.csharp.syntax.nodes.base import *  # noqa: F403
from daverify.csharp.syntax.nodes.declarations import *  # noqa: F403
from daverify.csharp.syntax.nodes.expressions import *  # noqa: F403
from daverify.csharp.syntax.nodes.patterns import *  # noqa: F403
from daverify.csharp.syntax.nodes.statements import *  # noqa: F403
from daverify.csharp.syntax.nodes.types import *  # noqa: F403
from daverify.parsing.nodes import Syntax as Syntax
from daverify.parsing.nodes import children as children
from daverify.parsing.nodes import walk as walk
