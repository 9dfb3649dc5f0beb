#pragma once

#include <QWidget>

namespace sordino {

/// Holds text that comes and goes, without moving what lies below: it keeps room for some lines from the
/// start, and once it has grown it does not shrink.
class SteadyBox : public QWidget {
public:
    SteadyBox(QWidget* content, int lines);

    /// Lets it shrink once, as for another recording.
    void release();

protected:
    bool event(QEvent* event) override;

private:
    int lines_;
};

} // namespace sordino
