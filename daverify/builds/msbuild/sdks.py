"""What the usual SDKs and tools add to a compilation."""

_WEB, _WORKER, _BLAZOR = (f"microsoft.net.sdk.{name}" for name in ("web", "worker", "blazorwebassembly"))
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
    _WEB: {
        "UsingMicrosoftNETSdkWeb": "true",
        "DefaultItemExcludesInProjectFolder": "**/node_modules/**;wwwroot/**",
    },
    "godot.net.sdk": {"DefineConstants": "GODOT;GODOT_PC;TOOLS"},
}
# By a part of the path of the targets that a project of the older kind imports: its framework and symbols.
TOOL_SYMBOLS = {
    "xamarin.android": ("MonoAndroid", "__ANDROID__;__MOBILE__"),
    "xamarin.ios": ("Xamarin.iOS", "__IOS__;__MOBILE__;__UNIFIED__"),
    "xamarin.mac": ("Xamarin.Mac", "__MACOS__;__UNIFIED__"),
    "microsoft.portable": (".NETPortable", ""),
}


def is_known_sdk(name: str) -> bool:
    return name.startswith("microsoft.net.sdk") or name in COMPILE_NOTHING or name in _USINGS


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
