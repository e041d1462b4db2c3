#include "ui/widgets/controls.h"

#include <QAction>
#include <QPainter>

namespace billhook::ui {
namespace {

// Laying out more than this would hold up the window, and nobody reads it in a label.
constexpr qsizetype longestShown = 500;

} // namespace

QLabel* plainLabel(const QString& text, const char* role)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel* paragraph(const QString& text, const char* role)
{
    QLabel* label = plainLabel(text, role);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QPushButton* pushButton(const QString& text, const QString& name, const char* role)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setProperty("role", role);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QToolButton* iconButton(QAction* action)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName());
    button->setAccessibleName(action->text());
    return button;
}

QString plainTip(const QString& text)
{
    return text.isEmpty()
               ? text
               : "<p style='white-space:pre-wrap'>" + text.left(longestShown).toHtmlEscaped() + "</p>";
}

ElidedLabel::ElidedLabel(const char* role)
{
    setTextFormat(Qt::PlainText);
    setProperty("role", role);
}

void ElidedLabel::setLine(const QString& text)
{
    setText(text.left(longestShown).simplified());
    setToolTip(plainTip(text));
}

void ElidedLabel::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    const bool fits = sizeHint().width() <= width();
    // Invoice numbers and event types differ at their ends.
    const Qt::TextElideMode where = property("role") == "title" ? Qt::ElideMiddle : Qt::ElideRight;
    painter.drawText(contentsRect(), Qt::AlignVCenter,
                     fits ? text() : fontMetrics().elidedText(text(), where, width()));
}

} // namespace billhook::ui
