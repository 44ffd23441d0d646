"""The C# syntax tree. Names are normalised: no `@`, and no Unicode escapes."""

from daverify.frontends.csharp.syntax.nodes.base import *  # noqa: F403
from daverify.frontends.csharp.syntax.nodes.declarations import *  # noqa: F403
from daverify.frontends.csharp.syntax.nodes.expressions import *  # noqa: F403
from daverify.frontends.csharp.syntax.nodes.patterns import *  # noqa: F403
from daverify.frontends.csharp.syntax.nodes.statements import *  # noqa: F403
from daverify.frontends.csharp.syntax.nodes.types import *  # noqa: F403
from daverify.frontends.parsing.nodes import Syntax as Syntax
from daverify.frontends.parsing.nodes import children as children
from daverify.frontends.parsing.nodes import walk as walk
