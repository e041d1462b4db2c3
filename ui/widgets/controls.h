#pragma once

#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace billhook::ui {

/// Never reads its text as HTML. The roles are in resources/console.qss.
QLabel* plainLabel(const QString& text, const char* role = "");
QLabel* paragraph(const QString& text, const char* role = "muted");
/// `name` is for tests and assistive tools to find it by.
QPushButton* pushButton(const QString& text, const QString& name, const char* role = "");
QToolButton* iconButton(QAction* action);

/// A tooltip that shows `text` as it is, though Qt guesses tooltips to be HTML.
QString plainTip(const QString& text);

/// One line that ends in an ellipsis when there is no room, instead of widening its window.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const char* role = "");
    void setLine(const QString& text);
    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace billhook::ui
