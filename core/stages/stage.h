#pragma once

#include "core/stages/analysis.h"
#include "core/stages/finding.h"
#include "core/stages/processor.h"

namespace sordino {

/// What a stage is given. It must copy what its plan needs later.
struct StageContext {
    const Step& step;
    /// The output of the step before, and what is known of it.
    const Analysis& input;
    /// The frames that are treated.
    FrameRange range;
};

/// What a stage has decided to do with its input. It never changes.
struct Plan {
    /// The processors' sound has the input's rate, channels and length. With none, the input passes bit for
    /// bit.
    ProcessorFactory makeProcessor = {};
    /// Every plan depends on its step and its input. One that does not depend on StageContext::range serves
    /// every range, and so does the work that was done for it.
    bool dependsOnRange = true;

    Findings findings = {};
    /// The finding that reports how many faults the processors mended, once they have seen all of the range.
    const FindingKind* faultCount = nullptr;
    Messages warnings = {};
    /// By how much it turns the whole range up.
    double gainDb = 0;
};

enum class Role {
    Repair,
    /// It removes noise, and is one of the alternatives that `--method` and Compare offer.
    Method,
    /// A method that works from a Reference, and not from the noise profile.
    MethodWithReference,
    /// It only turns the sound up or down. That is not counted as removed, nor as an error.
    Level
};

/// One kind of step in a treatment, declared once. Controls, `--stage`, JSON, presets, projects and the suite
/// of faults all follow from this.
struct Stage {
    /// The name on the command line and in files. Once released it never changes.
    std::string_view id;
    /// Translatable.
    std::string_view name;
    /// The trade's word for it, such as "de-clip". Translatable. Methods have none.
    std::string_view term = {};
    /// One translatable line on when to use it.
    std::string_view summary;
    std::vector<Parameter> parameters;
    /// Analyses the input as far as the stage must before any output. Called from any thread. Throws an Error
    /// if the settings do not suit the input.
    std::function<Plan(const StageContext&, const Job&)> prepare;
    Role role = Role::Repair;
    /// Rises with each change of its learned weights, after which the same settings give another sound. 0 for
    /// a stage with none.
    int modelVersion = 0;
    /// Otherwise it gets each microphone as a recording of its own.
    bool takesMicrophonesTogether = false;

    bool isMethod() const { return role == Role::Method || needsReference(); }
    bool needsReference() const { return role == Role::MethodWithReference; }
    bool setsLevel() const { return role == Role::Level; }
};

} // namespace sordino
