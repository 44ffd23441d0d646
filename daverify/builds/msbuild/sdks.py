"""What the usual SDKs and tools add to a compilation."""

import tomllib
from functools import cache
from importlib import resources

_WEB, _WORKER, _BLAZOR = (f"microsoft.net.sdk.{name}" for name in ("web", "worker", "blazorwebassembly"))
RAZOR_SDKS = {_WEB, _BLAZOR, "microsoft.net.sdk.razor"}
# When Directory.Build.props is read, the project itself, Directory.Build.targets, and the items.
STAGES = START, BODY, TARGETS, END = "start", "body", "targets", "end"
_EXTENSIONS = [f"Microsoft.Extensions.{name}" for name in ("Configuration", "DependencyInjection", "Logging")]
_HOSTING = [*_EXTENSIONS, "Microsoft.Extensions.Hosting"]
_USINGS = {
    _WEB: [
        "System.Net.Http.Json",
        *(f"Microsoft.AspNetCore.{name}" for name in ("Builder", "Hosting", "Http", "Routing")),
        *_HOSTING,
    ],
    _WORKER: _HOSTING,
    _BLAZOR: _EXTENSIONS,
    "mstest.sdk": ["Microsoft.VisualStudio.TestTools.UnitTesting"],
}
COMPILE_NOTHING = {"microsoft.build.notargets", "microsoft.build.traversal"}
SDK_PROPERTIES = {
    _WEB: {"UsingMicrosoftNETSdkWeb": "true", "UsingMicrosoftNETSdkRazor": "true"},
    _WORKER: {"UsingMicrosoftNETSdkWorker": "true"},
    _BLAZOR: {
        "UsingMicrosoftNETSdkBlazorWebAssembly": "true",
        "UsingMicrosoftNETSdkRazor": "true",
        "OutputType": "exe",
        "RuntimeIdentifier": "browser-wasm",
    },
    "microsoft.net.sdk.razor": {"UsingMicrosoftNETSdkRazor": "true"},
}
PROGRAM_SDKS = {_WEB, _WORKER}
SDK_SYMBOLS = {"godot.net.sdk": "GODOT;GODOT_PC;TOOLS"}
# By a part of the path of the targets that a project of the older kind imports: its framework and symbols.
TOOL_SYMBOLS = {
    "xamarin.android": ("MonoAndroid", "__ANDROID__;__MOBILE__"),
    "xamarin.ios": ("Xamarin.iOS", "__IOS__;__MOBILE__;__UNIFIED__"),
    "xamarin.mac": ("Xamarin.Mac", "__MACOS__;__UNIFIED__"),
    "microsoft.portable": (".NETPortable", ""),
}


def is_known_sdk(name: str) -> bool:
    return name.startswith("microsoft.net.sdk") or name in COMPILE_NOTHING or name in _USINGS


def is_web(sdks: list[str]) -> bool:
    return _WEB in sdks


def defined_properties(sdks: list[str], stage: str) -> frozenset[str]:
    """The names, in lower case, of those that such a project may have by then without setting them."""
    is_web_like = _WORKER in sdks or not RAZOR_SDKS.isdisjoint(sdks)
    return _defined(
        "wasm" if _BLAZOR in sdks else "web" if is_web_like else "sdk" if sdks else "classic", stage
    )


@cache
def _defined(kind: str, stage: str) -> frozenset[str]:
    """Each kind in the table adds to those before it, and so does each stage."""
    kinds = tomllib.loads(resources.files(__package__).joinpath("sdk_properties.toml").read_text("utf-8"))
    rows = list(kinds.values())[: list(kinds).index(kind) + 1]
    return frozenset(
        name for row in rows for each in STAGES[: STAGES.index(stage) + 1] for name in row[each].split()
    )


def implicit_usings(sdks: list[str], *, classic: bool, forms: bool, wpf: bool) -> list[str]:
    usings = [
        "System",
        "System.Collections.Generic",
        "System.Linq",
        "System.Threading",
        "System.Threading.Tasks",
    ]
    if not wpf:
        usings += ["System.IO"] if classic else ["System.IO", "System.Net.Http"]
    if forms:
        usings += ["System.Drawing", "System.Windows.Forms"]
    return usings + [name for sdk in sdks for name in _USINGS.get(sdk, ())]
