#pragma once

#include "core/base/parameter.h"

#include <QFrame>

#include <map>

class QHBoxLayout;
class QLabel;

namespace sordino {

/// Asks for the numbers of an edit in a strip of the window, so that the user can go on selecting and
/// listening. Enter accepts, and Esc closes it. Each value is offered again the next time.
class EditForm : public QFrame {
    Q_OBJECT

public:
    /// Gets a value for each parameter. The form closes if it returns true.
    using Acceptor = std::function<bool(const std::vector<double>&)>;

    EditForm();

    void ask(const QString& title, const std::vector<Parameter>& parameters, Acceptor accept);
    void setTitle(const QString& title);
    /// One for each parameter.
    std::vector<double> values() const;
    /// Says what the edit will apply to.
    void setScope(const QString& scope);
    /// For an edit that does not use the selection. It holds until the next question.
    void hideScope();

signals:
    void valuesChanged();
    /// What was asked is over: it was accepted, dismissed or replaced.
    void ended();
    /// It is closing, and has the keyboard's focus to pass on.
    void focusReleased();

protected:
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void accept();

    QLabel* title_;
    QLabel* scope_;
    QHBoxLayout* controls_;
    std::vector<Parameter> parameters_;
    /// By the parameters' names.
    std::map<std::string_view, double> values_;
    Acceptor accept_;
};

} // namespace sordino
