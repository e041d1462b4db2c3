#include "ui/shell/search_box.h"

#include "queries/links.h"
#include "ui/shell/shortcuts.h"
#include "ui/theme/colors.h"
#include "ui/theme/icons.h"

#include <QKeyEvent>
#include <QPainter>
#include <QTimer>

namespace billhook::ui {

SearchBox::SearchBox() : m_shortcut(addShortcut(this, Shortcut::Search))
{
    setObjectName("search");
    setAccessibleName(m_shortcut->text());
    setPlaceholderText(
        tr("Search by name, email, last four digits, amount, date, ticket, invoice number or id"));
    addAction(m_shortcut->icon(), LeadingPosition);
    QAction* clearing = addAction(themedIcon("close"), TrailingPosition);
    clearing->setText(tr("Clear the search"));
    clearing->setVisible(false);
    connect(clearing, &QAction::triggered, this, &QLineEdit::clear);
    connect(this, &QLineEdit::textChanged, clearing,
            [clearing](const QString& text) { clearing->setVisible(!text.isEmpty()); });
    connect(this, &QLineEdit::textChanged, this, &SearchBox::noteText);
    connect(this, &QLineEdit::returnPressed, this, &SearchBox::accept);
    connect(m_shortcut, &QAction::triggered, this, [this] {
        setFocus(Qt::ShortcutFocusReason);
        selectAll();
    });
}

void SearchBox::noteText(const QString& text)
{
    const bool isTyped = std::abs(text.size() - std::exchange(m_lastText, text).size()) <= 1;
    if (!looksLikeLink(text))
        emit searched(text);
    else if (!isTyped) // Later, since the box cannot be cleared while it announces a change.
        QTimer::singleShot(0, this, [this, text] {
            if (m_lastText == text)
                accept();
        });
}

void SearchBox::accept()
{
    const QString entered = text();
    if (!looksLikeLink(entered))
        return emit accepted();
    clear();
    emit linkEntered(entered);
}

bool SearchBox::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        // On X11 a line edit keeps Ctrl+K for itself. Esc clears the text before it closes the pane.
        const bool isSearch = m_shortcut->shortcuts().contains(QKeySequence(key->keyCombination()));
        if (isSearch || key->key() == Qt::Key_Escape) {
            event->setAccepted(!isSearch && !text().isEmpty());
            return true;
        }
    }
    return QLineEdit::event(event);
}

void SearchBox::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        clear();
    else if (event->key() == Qt::Key_Down)
        accept();
    else
        QLineEdit::keyPressEvent(event);
}

void SearchBox::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    const QString keys = m_shortcut->shortcut().toString(QKeySequence::NativeText);
    if (!text().isEmpty() || fontMetrics().horizontalAdvance(placeholderText() + keys) + 64 > width())
        return;
    QPainter painter(this);
    painter.setPen(color(Token::Muted));
    painter.drawText(rect().adjusted(0, 0, -12, 0), Qt::AlignRight | Qt::AlignVCenter, keys);
}

} // namespace billhook::ui
