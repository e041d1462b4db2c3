#pragma once

#include <QWidget>

// The mouse and the keyboard. Their events enter at the window, as a person's do, so a widget that is
// covered, disabled or behind a dialog gets none, a shortcut takes its keys first, and a validator has its
// say.
namespace billhook::test {

/// Ends the test program if `holds` has not come true after half a minute.
void require(const std::function<bool()>& holds, const QString& what);

/// Scrolls the point into view, and says whether the pointer would be over the widget there.
bool canPointAt(QWidget* widget, QPoint point);
void clickAt(QWidget* widget, QPoint point, Qt::MouseButton button = Qt::LeftButton);
void doubleClickAt(QWidget* widget, QPoint point);
/// Downwards if `lines` is positive.
void turnWheel(QWidget* widget, int lines);
/// In the menu that is open. `entry` is the action's name, or the start of its text.
void clickMenuEntry(const QString& entry);
void clickMenuEntry(qsizetype place);

void pressKeys(QWidget& window, const QKeySequence& keys);
void typeText(QWidget& window, const QString& text);

/// Puts the text on the clipboard, as copying it in another program does.
void copyElsewhere(const QString& text);

} // namespace billhook::test
