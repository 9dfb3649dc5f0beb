"""The Debian packages that the model learns from. docs/model.md credits them."""
import re
import subprocess
import zipfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

AUDIO_SUFFIXES = (".ogg", ".wav", ".flac", ".opus", ".g722")


@dataclass(frozen=True)
class Source:
    """The files of a package whose paths match `pattern`; its groups name the speaker, piece or noise."""

    kind: str
    package: str
    pattern: str


NOT_SPOKEN = r"(?!.*(?:beep|2tone|monkeys|silence|confbridge-(?:join|leave)\.))"
SOURCES = (
    *(
        Source("speech", f"asterisk-core-sounds-{language}-g722", rf"sounds/(\w+)/{NOT_SPOKEN}")
        for language in ("en", "es", "fr", "it", "ru")
    ),
    Source("speech", "festvox-ru", r"(msu_ru_nsh)_clunits/wav/"),
    Source("speech", "klettres-data", r"klettres/(\w+)/(?:alpha|syllab)/"),
    Source("speech", "ktuberling-data", r"sounds/(\w+)/"),
    Source("speech", "tuxpaint-stamps-default", r"_desc_(\w+)\.ogg"),
    Source("speech", "qabcs-data", r"abcs/(\w+)/sounds/words/"),
    Source("speech", "freedroidrpg-data", r"titles/(.+)\."),
    Source("speech", "pocketsphinx-testdata", r"data/(librivox|cards)/"),
    Source("speech", "warzone2100-data", r"audio/(tutorial|memressp|countdown|taunts/\w+)/"),
    Source("speech", "0ad-data", r"audio/voice/(greek|latin|napatan|persian)/"),
    Source("music", "0ad-data", r"audio/music/(.+)\."),
    Source("music", "asterisk-moh-opsound-g722", r"moh/(.+)\."),
    Source("music", "flare-game", r"music/(.+)\."),
    Source("music", "fretsonfire-songs-muldjord", r"/([^/]+)/(?:guitar|song)\."),
    Source("music", "fretsonfire-songs-sectoid", r"/([^/]+)/(?:guitar|song)\."),
    Source("music", "hyperrogue-music", r"music/(.+)\."),
    Source("music", "lincity-ng-data", r"music/default/(.+)\."),
    Source("music", "megaglest-data", r"factions/(\w+)/music/"),
    Source("music", "singularity-music", r"music/([^/]+)\."),
    Source("music", "sonic-pi-samples", r"samples/(guit|loop|tabla|drum|perc|bass)_"),
    Source("music", "unknown-horizons", r"audio/music/(.+)\."),
    Source("music", "warzone2100-music", r"albums/(.+)\."),
    Source("music", "wesnoth-1.16-music", r"music/(?!silence)(.+)\."),
    Source("noise", "0ad-data", r"audio/ambient/(?:weather|dayscape|water)/(.+)\."),
    Source("noise", "0ad-data", r"audio/(?:ambient|attack)/(building|fire)/"),
    Source("noise", "flare-game", r"environment/(rain|\w+_loop)\."),
    Source("noise", "lincity-ng-data", r"sounds/(Market|Trafic|Sports|Industry|Rail|Water|Power|Substation"
           r"|Wind|Residential|School|Dirt|Coal|Ore|Recycle|Mill|Harbor|Parkland|University|Shanty)"),
    Source("noise", "megaglest-data", r"tilesets/\w+/sounds/(\w*(?:day|night|rain|wind|snow)\w*)\."),
    Source("noise", "sonic-pi-samples", r"samples/(vinyl_hiss)"),
    Source("noise", "ufoai-sound", r"ambience/(alien-ventilation|alien-generator|alienmachinery|arcticwind"
           r"|city_abnd|hum2|minepump|sand-city|steam|thunder|ufo_night|water01|waterfontain|wind_turbine)"),
    Source("event", "0ad-data", r"audio/(?:resource|actor)/(?!fauna|human/death)(\w+)/"),
    Source("event", "0ad-data", r"audio/attack/(impact|weapon)/"),
    Source("event", "tuxpaint-stamps-default", r"stamps/(household|vehicles|animals/birds)/(?!.*_desc)"),
)
SOUND_FONTS = (
    ("fluid-soundfont-gm", "usr/share/sounds/sf2/FluidR3_GM.sf2"),
    ("musescore-general-soundfont-small", "usr/share/sounds/sf3/MuseScore_General_Lite.sf3"),
)


def unpack(package: str, folder: Path) -> Path:
    """Downloads and unpacks a package without installing it, unless `folder` already holds it."""
    target = folder / package
    if not target.exists():
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(["apt-get", "download", package], cwd=folder, check=True)
        archive = next(folder.glob(f"{package}_*.deb"))
        partial = folder / f"{package}.partial"
        subprocess.run(["dpkg", "-x", archive, partial], check=True)
        archive.unlink()
        partial.rename(target)
    for bundle in [*target.rglob("public.zip"), *target.rglob("*.pk3"), *target.rglob("base.wz")]:
        with zipfile.ZipFile(bundle) as members:
            members.extractall(bundle.parent, [n for n in members.namelist() if n.endswith(AUDIO_SUFFIXES)])
        bundle.unlink()
    return target


def find_groups(source: Source, folder: Path) -> dict[str, list[Path]]:
    """The source's files by speaker, piece or noise."""
    root = unpack(source.package, folder)
    groups = defaultdict(list)
    for path in sorted(root.rglob("*")):
        match = re.search(source.pattern, path.relative_to(root).as_posix())
        if match and path.suffix in AUDIO_SUFFIXES and path.is_file():
            groups[re.sub(r"\W", "_", "_".join((source.package, *match.groups())))].append(path)
    return groups
