#pragma once

#include "fixes/carry_out.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace billhook::ui {

/// What the operator gives before a fix is done: the reason, and any tick or words that the preview asks for.
class ConfirmBox : public QWidget {
    Q_OBJECT
public:
    /// A note's text is logged as its reason.
    enum class Asks { Reason, Note };

    explicit ConfirmBox(Asks asks);

    /// Clears the tick and the typed words, which were for the last preview.
    void demand(const QString& phrase, bool isSecondEqual);
    void setReadOnly(bool isReadOnly);

    /// What to do before the fix can be confirmed. Empty if nothing is missing.
    QString missing() const;
    Confirmation confirmation() const;

signals:
    void changed();

private:
    QString m_phrase;
    QLineEdit* m_reason = nullptr;
    QPlainTextEdit* m_note = nullptr;
    QCheckBox* m_meantTwice;
    QLabel* m_phraseLabel;
    QLineEdit* m_typed;
};

} // namespace billhook::ui
