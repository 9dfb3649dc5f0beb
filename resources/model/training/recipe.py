"""Every share, chance and range by which the pool is filled and examples are mixed."""
from odds import Between, Chance, LogBetween, Shares

# The pool
PIECES_PER_SOUND_FONT = 130
MADE_COUNTS = {"made-singing": 120, "tones": 100, "chirps": 100, "effects": 200, "percussion": 100,
               "hum": 120, "clatter": 60, "horns": 300, "wind": 150, "handling": 120, "buzz": 150,
               "siren": 120, "crying": 120, "audience": 250, "synthetic": 200, "slurred": 200,
               "machine": 300, "ticks": 200, "radio": 250, "made-laughter": 250, "made-breathing": 300,
               "babble": 120, "white": 30, "made-room": 300, "repitched": 560, "whispered": 96, "coded": 112}
ALTERED_SECONDS = 15
ALTERED_PITCH_HZ = LogBetween(65, 480)
USUAL_PITCH_HZ = 160
FORMANTS_FOLLOW_PITCH = Between(0, 0.3)  # as an exponent on the ratio of pitches
INTONATION = Between(0.8, 2.2)  # a factor on the range of the pitch
FLAT_INTONATION = Between(0, 1)
SLOWNESS = LogBetween(1.1, 2.5)
SLUR_SECONDS = LogBetween(0.005, 0.06)

# Voices
VOICE_KINDS = Shares({"speech": 0.43, "child": 0.07, "words": 0.12, "acted": 0.1, "clicking": 0.1,
                      "repitched": 0.1, "whispered": 0.02, "coded": 0.02, "vocal": 0.09, "grunts": 0.07,
                      "made-breathing": 0.03, "made-laughter": 0.01, "singing": 0.015})
VOICE_SPEED = LogBetween(0.8, 1.22)  # pitch and formants move with it
SMALL_VOICE = Chance(0.04)  # a child's, or a cartoon's
SMALL_VOICE_SPEED = LogBetween(1.2, 1.7)
VOICE_COLOUR_DB = Between(1, 4.5)
INVENTED_TREBLE = Chance(0.6)  # for voices recorded at 16 kHz
CLOSE_MICROPHONE = Chance(0.3)
CLOSE_BASS_DB = Between(0, 9)
CLOSE_BASS_HZ = Between(120, 300)
THIN_MICROPHONE = Chance(0.15)
THIN_BASS_HZ = LogBetween(80, 350)
SHARP_MICROPHONE = Chance(0.08)
SHARP_TREBLE_DB = Between(4, 15)
SHARP_TREBLE_HZ = LogBetween(2000, 5000)
SECOND_VOICE = Chance(0.07)
SECOND_VOICE_WHEN_CLEAN = Chance(0.2)
SECOND_VOICE_DB = Between(-9, 0)
OUTBURSTS = Chance(0.12)
OUTBURSTS_WHEN_LIVELY = Chance(0.6)  # in the scenes "clean", "chatter" and "laughter"
BACKWARDS = Chance(0.35)  # of the talk with outbursts: its syllables then swell and break off
OUTBURST_COUNTS = Shares({1: 0.5, 2: 0.3, 4: 0.2})
OUTBURST_DB = Between(-6, 12)  # over the talk's mean power
OUTBURST_SECONDS = LogBetween(0.09, 0.6)
PLOSIVE_OUTBURST = Chance(0.5)
BLAST_HZ = LogBetween(100, 900)
BLAST_SECONDS = LogBetween(0.03, 0.2)
BLAST_DB = Between(-10, 6)  # over the rest of the outburst
TRILLED_OUTBURST = Chance(0.25)
TRILL_HZ = LogBetween(20, 70)
RECORDED_OUTBURST = Chance(0.3)
RECORDED_OUTBURST_SECONDS = Between(0.4, 1.2)
LAUGHTER_KINDS = Shares({"laughter": 0.6, "made-laughter": 0.4})
LAUGHERS = Between(2, 6)
LAUGHER_DB = Between(-10, 3)

# Click consonants and ejectives
CLICKING_KINDS = Shares({"speech": 0.5, "words": 0.3, "acted": 0.2})
CLICK_COUNT = LogBetween(2, 14)
CLICK_DB = Between(-10, 12)  # over the talk's mean power
# The lowest resonance in hertz, and the decay in seconds: dental, lateral, palatal and alveolar.
CLICK_PLACES = Shares({(LogBetween(2500, 9000), LogBetween(0.003, 0.02)): 0.35,
                       (LogBetween(1200, 3500), LogBetween(0.005, 0.025)): 0.2,
                       (LogBetween(2000, 4000), LogBetween(0.001, 0.005)): 0.2,
                       (LogBetween(700, 1700), LogBetween(0.002, 0.008)): 0.25})
CLICK_MANNERS = Shares({"nasal": 0.45, "plain": 0.25, "aspirated": 0.12, "ejective": 0.18})
CLICK_LEADS_SECONDS = {"nasal": Between(0.005, 0.04), "plain": Between(0.01, 0.04),
                       "aspirated": Between(0.06, 0.13), "ejective": Between(0.05, 0.13)}  # before the vowel
CLOSURE_SECONDS = Between(0.04, 0.13)
MURMUR_HZ = LogBetween(300, 900)  # the nose lets through what lies under this

# Rooms
ROOM_KINDS = Shares({"room": 0.6, "made-room": 0.4})
EARLY_SECONDS = 0.05  # reflections up to here belong to the voice
SHORTENED_ROOM = Chance(0.7)
SHORTENED_SECONDS = LogBetween(0.4, 3)  # the time in which the added decay falls by 60 dB
NEARER_TALKER = Chance(0.45)
NEARER_DIRECT_DB = Between(-10, 8)  # added direct sound, over the whole response
HALL = Chance(0.55)  # in place of a room that is to stay
HALL_SECONDS = LogBetween(1.2, 4.5)
HALL_DIRECT_DB = Between(-6, 16)
ARTIFICIAL_HALL = Chance(0.4)

# Music and other wanted sounds
MUSIC_KINDS = Shares({"music": 0.55, "song": 0.06, "midi": 0.27, "instrument": 0.12})
SOUND_KINDS = Shares({"music": 0.27, "song": 0.04, "midi": 0.16, "singing": 0.035, "made-singing": 0.025,
                      "instrument": 0.11, "sound": 0.17, "event": 0.02, "call": 0.005, "chirps": 0.025,
                      "tones": 0.015,
                      "percussion": 0.015, "steady": 0.02, "speech": 0.09})
SOUND_SPEED = LogBetween(0.8, 1.3)
SOUND_COLOUR_DB = Between(1, 4)
THIN_SOUND = Chance(0.35)
THIN_SOUND_HZ = LogBetween(50, 300)
VOICE_OVER_MUSIC = Chance(0.25)
VOICE_OVER_MUSIC_KINDS = Shares({"singing": 0.25, "made-singing": 0.25, "speech": 0.5})
VOICE_OVER_MUSIC_DB = Between(-5, 14)
REST_SECONDS = Between(0, 1.5)  # before a short recording is repeated

# Steady noise
STEADY_KINDS = Shares({"steady": 0.55, "white": 0.3, "hum": 0.15})
STEADY_SPEED = LogBetween(0.6, 1.5)
MADE_NOISE_SPEED = LogBetween(0.95, 1.05)
STEADY_COLOUR_DB = Between(0, 7)
HISS_SLOPES = Shares({Between(0, 0): 1, Between(3, 3): 1, Between(-1, 8): 1})  # dB per octave
BASS_HEAVY = Chance(0.1)
BASS_HEAVY_HZ = LogBetween(25, 250)
BASS_HEAVY_DB = Between(10, 40)
RUMBLE_KINDS = Shares({"white": 0.35, "steady": 0.25, "hum": 0.25, "noise": 0.15})
RUMBLE_SPEED = LogBetween(0.4, 1)
RUMBLE_HZ = LogBetween(15, 300)
RUMBLE_DB = Between(-8, 14)  # over the other noise
RUMBLE_SWELL_DB = Between(0, 7)

# Changing noise: a bed that swells, under a crowd or other sounds
BED_SWELLS = Chance(0.65)
SWELL_DB = Between(1, 6)
SWELL_TURNS = LogBetween(2, 14)
FOREGROUND_KINDS = Shares({"babble": 0.38, "event": 0.2, "sound": 0.07, "clatter": 0.05, "noise": 0.28,
                           "horns": 0.08})
FOREGROUND_SPEED = LogBetween(0.8, 1.25)
FOREGROUND_DB = Between(-6, 14)  # over the bed
DISTANT = Chance(0.3)
DISTANT_HZ = LogBetween(400, 4000)

# Clatter: doors, keys and animals, over a faint bed
CLATTER_KINDS = Shares({"event": 0.36, "call": 0.3, "sound": 0.25, "instrument": 0.03, "chirps": 0.02,
                        "effects": 0.01, "clatter": 0.03, "horns": 0.03, "applause": 0.01})
SECOND_CLATTER = Chance(0.25)
NUISANCE_KINDS = Shares({"wind": 0.2, "handling": 0.08, "buzz": 0.17, "siren": 0.14, "machine": 0.2,
                         "ticks": 0.1})
CLATTER_BED_DB = Between(-38, -10)

# Examples
FRAMES = 288
STEREO = Chance(0.02)
PARTLY_SILENT = Chance(0.25)  # the wanted sound starts late or ends early
WHOLLY_SILENT = Chance(0.16)  # of those: a long pause, in which only the background goes on
# The file starts or ends in the middle of its sound. The chance is the same with and without noise, so that
# a cut is no sign of a clean recording.
BREAKS_OFF = Chance(0.25)
BROKEN_OFF_HOPS = Between(3, 30)
SHORT_PAUSE = Chance(0.4)  # the marked region lasts less than a second
BANDWIDTHS_HZ = Shares({Between(20000, 20000): 0.6, Between(8000, 8000): 0.25, Between(4000, 4000): 0.035,
                        Between(11025, 11025): 0.055, Between(16000, 16000): 0.04, Between(500, 6000): 0.02})
CODEC_LOW_PASS = Chance(0.1)
CODEC_LOW_PASS_HZ = Between(3500, 17000)

# Examples for Voice only
VOICE_SCENES = Shares({"steady": 0.2, "changing": 0.26, "clatter": 0.27, "nuisance": 0.08, "room": 0.14,
                       "music": 0.02, "radio": 0.025, "clean": 0.13, "chatter": 0.09, "laughter": 0.04})
VOICE_SNRS_DB = Shares({Between(-4, 21): 0.88, Between(20, 38): 0.12})
# A radio is well under the voice, or a second talker across the room would be taken for one.
SCENE_SNRS_DB = {"clatter": Between(-4, 16), "nuisance": Between(-4, 20), "radio": Between(12, 28),
                 "room": Between(8, 40), "chatter": Between(12, 45), "laughter": Between(10, 50)}
OVER_A_BED = {"clatter": CLATTER_KINDS, "nuisance": NUISANCE_KINDS, "music": MUSIC_KINDS,
              "radio": Shares({"radio": 1})}
CHATTER_OTHERS = Shares({1: 0.7, 2: 0.3})  # who talk over the first voice, and are wanted as much
VOICE_RUMBLE = Chance(0.25)
ROOM_BESIDES = Chance(0.2)  # in the other scenes
ROOM_WHEN_LIVELY = Chance(0.7)
LESS_ROOM = Shares({Between(1, 1): 0.8, Between(0, 1): 0.2})
LESS_ROOM_BESIDES = Chance(0.1)
GATED = Chance(0.06)
GATE_THRESHOLD_DB = Between(-14, -4)  # against the voice's mean power
GATE_DEPTH_DB = Between(15, 60)
AUTOMATIC_GAIN = Chance(0.04)
AUTOMATIC_GAIN_RANGE_DB = Between(6, 25)
VOICE_MARKED = Chance(0.4)

# Examples for All sounds
SOUND_SCENES = Shares({"steady": 0.88, "changing": 0.06, "clean": 0.06})
SOUND_SNRS_DB = Shares({Between(-3, 22): 0.75, Between(20, 36): 0.25})
SOUND_RUMBLE = Chance(0.08)
SOUND_MARKED = Chance(0.55)

# Noise profiles
COARSE_PROFILE = Chance(0.1)
STALE_PROFILE = Chance(0.12)
STALE_DB = 4  # standard deviation
FOUND_UNDER_VOICE = Shares({"pause": 0.35, "quietest": 0.25, "floor": 0.4})
DOUBTS_UNDER_VOICE_DB = Shares({Between(0, 0): 0.55, Between(0, 10): 0.38, Between(10, 40): 0.07})
CLEAN_VOICE_DOUBTS_DB = Shares({Between(0, 10): 0.4, Between(10, 50): 0.6})
DYNAMICS_SEEN_THROUGH = Chance(0.75)  # the finder gives the noise under the words
FOUND_IN_PAUSES = Chance(0.4)  # under other sounds
FLOOR_ERROR_DB = Between(-5, 0.5)
FALSE_FLOOR_DOUBTS_DB = Shares({Between(0, 10): 0.15, Between(10, 25): 0.35, Between(25, 60): 0.5})

# Examples for the content network
CONTENT_FRAMES = 176
CONTENT_SCENES = Shares({"talk": 0.36, "pause": 0.07, "talk over music": 0.25, "interlude": 0.12,
                         "music": 0.05, "singing": 0.04, "instrument": 0.02, "other": 0.07,
                         "audience": 0.02})
TALK_KINDS = Shares({"speech": 0.42, "child": 0.08, "words": 0.09, "acted": 0.14, "repitched": 0.1,
                     "whispered": 0.03, "coded": 0.04, "slurred": 0.055, "synthetic": 0.045})
WIDE_SPEED = LogBetween(0.5, 1.7)
# For each sound: its label, what it is drawn from, and at what speeds.
CONTENT_SOUNDS = {
    "music": ("music", Shares({"music": 0.68, "song": 0.05, "midi": 0.27}), SOUND_SPEED),
    "singing": ("music", Shares({"singing": 0.4, "made-singing": 0.35, "song": 0.25}), LogBetween(0.7, 1.6)),
    "instrument": ("music", Shares({"instrument": 1}), WIDE_SPEED),
    "audience": ("audience", Shares({"audience": 0.6, "applause": 0.2, "laughter": 0.2}), SOUND_SPEED),
    "interference": ("interference", Shares({"wind": 0.4, "handling": 0.25, "buzz": 0.35}), VOICE_SPEED),
    "events": ("", Shares({"event": 0.28, "call": 0.17, "sound": 0.11, "noise": 0.12, "horns": 0.11,
                           "siren": 0.04, "crying": 0.04, "chirps": 0.05, "clatter": 0.05, "effects": 0.02,
                           "percussion": 0.01}), LogBetween(0.7, 1.4)),
    "other": ("", Shares({"sound": 0.27, "event": 0.2, "call": 0.2, "effects": 0.13, "noise": 0.06,
                          "chirps": 0.03, "babble": 0.03, "crying": 0.03, "tones": 0.02, "siren": 0.01}),
              WIDE_SPEED)}
COMES_AND_GOES = Chance(0.4)
INTERVAL_FRAMES = LogBetween(20, 170)
BED_DB = Between(-30, 3)  # over the talk
INTERLUDES = Shares({"music": 0.45, "instrument": 0.08, "singing": 0.05, "audience": 0.17, "other": 0.15,
                     "interference": 0.1})
INTERLUDE_DB = Between(-12, 6)
ACCOMPANIED = Chance(0.3)
ACCOMPANIMENT_DB = Between(-14, 3)
SHORT_CLIP = Chance(0.12)
TALK_SNRS_DB = Shares({Between(-4, 21): 0.75, Between(20, 42): 0.25})
NOISE_UNDER_TALK = Shares({"steady": 0.2, "changing": 0.27, "events": 0.38, "interference": 0.07,
                           "clean": 0.08})
BED_UNDER_EVENTS_DB = Between(-35, 0)
NOISE_UNDER_OTHERS = Shares({"steady": 0.55, "changing": 0.15, "clean": 0.3})
OTHERS_SNR_DB = Between(0, 35)
TALK_IN_ROOM = Chance(0.3)
AUDIBLE_DB = -22  # a frame counts as talk or music from here up, against its mean power

# Examples for the floor network
FLOOR_SECONDS = LogBetween(2, 14)
FLOOR_KINDS = Shares({"music": 0.55, "song": 0.03, "midi": 0.12, "event": 0.03, "call": 0.01, "steady": 0.06,
                      "noise": 0.05, "effects": 0.02, "singing": 0.025, "made-singing": 0.015,
                      "instrument": 0.12, "sound": 0.14, "chirps": 0.01, "tones": 0.015, "percussion": 0.01,
                      "speech": 0.08, "acted": 0.02})
FLOOR_SCENES = Shares({"steady": 0.7, "clean": 0.3})
FLOOR_SCENES_UNDER_TALK = Shares({"steady": 0.45, "changing": 0.3, "clean": 0.25})
FLOOR_SNR_DB = Between(1, 33)
FLOOR_RUMBLE = Chance(0.25)
FLOOR_SPEED = LogBetween(0.5, 1.3)
# Much music lies on a bass of its own, which is then wanted. It surges: if it were as steady as a rumble,
# nothing would tell the two apart, and the network would learn to leave both.
OWN_BASS = Chance(0.18)
OWN_BASS_KINDS = Shares({"music": 0.4, "steady": 0.25, "white": 0.2, "hum": 0.15})
OWN_BASS_HZ = LogBetween(35, 200)
OWN_BASS_DB = Between(-30, 6)
# Pads and long reverberation turn notes into something like noise, which is wanted all the same.
WASHED = Chance(0.25)
WASH_SECONDS = LogBetween(1.5, 15)  # the time in which the wash falls by 60 dB
WASH_HZ = LogBetween(120, 6000)
WASH_DB = Between(-10, 15)  # over the dry sound
# Some music is composed over wind, water or a forest.
AMBIENCE = Chance(0.1)
AMBIENCE_KINDS = Shares({"noise": 0.55, "steady": 0.3, "sound": 0.15})
AMBIENCE_DB = Between(-22, 0)
AMBIENCE_SWELL_DB = Between(2, 5)
AMBIENCE_TOP_HZ = LogBetween(300, 30000)
SWEPT = Chance(0.06)  # a band of noise that wanders in pitch, as a synthesiser's wind does
SWEEP_OCTAVES = Between(-3, 1.5)  # from 1 kHz
SWEEP_RANGE_OCTAVES = Between(0.15, 0.8)
SWEEP_WIDTH_OCTAVES = LogBetween(0.1, 0.8)
SWEEP_DB = Between(-12, 15)
# Surf, wind and fire are noise that surges. With nothing in front of them they are the recording.
ROARING_KINDS = ("steady", "noise")
SURGING = Chance(0.4)
SURGE_TURNS_PER_SECOND = LogBetween(0.7, 5)
SURGE_DB = Between(2, 5)
FLOOR_PAUSES = Chance(0.35)
FLOOR_PAUSE_SECONDS = Between(0.2, 1.3)
