#include "ui/fixes/confirm_box.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/forms.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QVBoxLayout>

namespace billhook::ui {

ConfirmBox::ConfirmBox(Asks asks)
    : m_meantTwice(new QCheckBox(Text::tr("This was done before. I mean to do it again."))),
      m_phraseLabel(paragraph({}, "strong")),
      m_typed(textField("typedConfirmation", Text::tr("Confirmation"), {}))
{
    if (asks == Asks::Note) {
        m_note = new QPlainTextEdit;
        m_note->setObjectName("reason");
        m_note->setAccessibleName(Text::tr("Note"));
        m_note->setPlaceholderText(Text::tr("Only your team sees it. Ctrl+Enter adds it."));
        m_note->setTabChangesFocus(true);
        m_note->setFixedHeight(7 * fontMetrics().lineSpacing());
        connect(m_note, &QPlainTextEdit::textChanged, this, &ConfirmBox::changed);
        setFocusProxy(m_note);
    } else {
        m_reason = textField("reason", Text::tr("Reason"), Text::tr("Reason, for the audit log"));
        connect(m_reason, &QLineEdit::textChanged, this, &ConfirmBox::changed);
        setFocusProxy(m_reason);
    }
    m_meantTwice->setObjectName("meantTwice");
    m_phraseLabel->setObjectName("phrase");
    connect(m_meantTwice, &QCheckBox::toggled, this, &ConfirmBox::changed);
    connect(m_typed, &QLineEdit::textChanged, this, &ConfirmBox::changed);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(10);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{focusProxy(), m_meantTwice, m_phraseLabel, m_typed})
        column->addWidget(widget);
    demand({}, false);
}

void ConfirmBox::demand(const QString& phrase, bool isSecondEqual)
{
    m_phrase = phrase;
    m_meantTwice->setChecked(false);
    m_meantTwice->setVisible(isSecondEqual);
    m_phraseLabel->setText(Text::tr("This is live mode. To go ahead, type: %1").arg(phrase));
    m_phraseLabel->setVisible(!phrase.isEmpty());
    m_typed->clear();
    m_typed->setVisible(!phrase.isEmpty());
    emit changed();
}

void ConfirmBox::setReadOnly(bool isReadOnly)
{
    m_note ? m_note->setReadOnly(isReadOnly) : m_reason->setReadOnly(isReadOnly);
}

QString ConfirmBox::missing() const
{
    const auto [reason, typed] = confirmation();
    if (reason.trimmed().isEmpty())
        return m_note ? Text::tr("Write the note first") : Text::tr("Give a reason first");
    if (m_note && reason.trimmed().size() > longestReason)
        return Text::tr("%1: it can be up to %2 characters long.").arg(Text::tr("Note")).arg(longestReason);
    if (!m_meantTwice->isHidden() && !m_meantTwice->isChecked())
        return Text::tr("Tick that a second one is meant first");
    return typed.simplified() == m_phrase ? QString() : Text::tr("Type the confirmation first");
}

Confirmation ConfirmBox::confirmation() const
{
    return {m_note ? m_note->toPlainText() : m_reason->text(), m_typed->text()};
}

} // namespace billhook::ui
