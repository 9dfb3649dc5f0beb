#pragma once

#include "widgets/background_task.h"

#include <QVariantMap>

namespace sordino {

/// What is remembered between runs. It is read once, and written off the GUI thread.
class Preferences {
public:
    Preferences();
    ~Preferences();

    QVariant value(const QString& key, const QVariant& fallback = {}) const
    {
        return values_.value(key, fallback);
    }
    void set(const QString& key, const QVariant& value);

private:
    QVariantMap values_;
    /// Only these are written, so that two running copies do not undo each other's choices.
    QVariantMap changed_;
    BackgroundTask saving_;
};

} // namespace sordino
