#pragma once

#include "core/chain/treatment.h"
#include "core/document/export_settings.h"

namespace sordino::cli {

/// The options that say which steps run.
struct ChainOptions {
    /// The chain to start from: one of these three, or else the default method alone.
    std::vector<std::string> stages = {};
    std::optional<std::string> preset = std::nullopt;
    std::optional<std::string> method = std::nullopt;

    // For its method.
    std::optional<std::string> reduction = std::nullopt;
    std::vector<std::string> assignments = {};
    bool dereverb = false;

    // Each sets its step, or adds it in the usual place.
    bool declip = false;
    bool heal = false;
    std::optional<std::string> dehum = std::nullopt;
    bool declick = false;
    std::optional<std::string> clickSensitivity = std::nullopt;
    std::optional<std::string> highPass = std::nullopt;
    bool level = false;
    std::optional<std::string> loudness = std::nullopt;

    bool restore = false;

    /// Throws a UsageError, or an Error for a damaged preset.
    Treatment treatment() const;
    /// By the flag or by the preset: whether each recording gets the repairs that its check-up is sure of.
    bool restores() const;
    /// The preset's, if there is one.
    ExportSettings exportSettings() const;
};

} // namespace sordino::cli
