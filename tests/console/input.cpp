#include "tests/console/input.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QScrollArea>
#include <QTest>
#include <QWindow>
#include <QtTest/qtestspontaneevent.h>

namespace billhook::test {
namespace {

/// Waits for the layouts to come to rest, and returns the point in the window's coordinates.
QPoint pointAt(QWidget* widget, QPoint point)
{
    require([&] { return canPointAt(widget, point); },
            QString("the pointer reaches the %1 \"%2\"")
                .arg(widget->metaObject()->className(), widget->objectName()));
    return widget->mapTo(widget->window(), point);
}

QMenu* openMenu()
{
    QMenu* menu = nullptr;
    require(
        [&] {
            menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            return menu && menu->windowHandle()->isExposed();
        },
        "a menu is open");
    return menu;
}

} // namespace

void require(const std::function<bool()>& holds, const QString& what)
{
    if (!QTest::qWaitFor(holds, 30'000))
        qFatal("Waited in vain until %s", qPrintable(what));
}

bool canPointAt(QWidget* widget, QPoint point)
{
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    for (QWidget* outer = widget; !outer->isWindow(); outer = outer->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(outer->parentWidget());
            area && area->viewport() == outer) {
            const QPoint inside = widget->mapTo(area->widget(), point);
            area->ensureVisible(inside.x(), inside.y(), 0, 20);
        }
    }
    const QWidget* under = widget->window()->childAt(widget->mapTo(widget->window(), point));
    return widget->isWindow() || (under && widget->isAncestorOf(under));
}

void clickAt(QWidget* widget, QPoint point, Qt::MouseButton button)
{
    QTest::mouseClick(widget->window()->windowHandle(), button, {}, pointAt(widget, point));
}

void doubleClickAt(QWidget* widget, QPoint point)
{
    QTest::mouseDClick(widget->window()->windowHandle(), Qt::LeftButton, {}, pointAt(widget, point));
}

void turnWheel(QWidget* widget, int lines)
{
    const QPoint pointer = pointAt(widget, widget->rect().center());
    const int oneLine = QWheelEvent::DefaultDeltasPerStep / QApplication::wheelScrollLines();
    for (int line = 0; line < std::abs(lines); ++line) {
        QWheelEvent turn(pointer, widget->window()->mapToGlobal(pointer), {},
                         {0, lines > 0 ? -oneLine : oneLine}, {}, {}, Qt::NoScrollPhase, false);
        QSpontaneKeyEvent::setSpontaneous(&turn);
        qApp->notify(widget->window()->windowHandle(), &turn);
    }
}

void clickMenuEntry(const QString& entry)
{
    const QList<QAction*> actions = openMenu()->actions();
    const auto found = std::ranges::find_if(actions, [&](const QAction* action) {
        return action->objectName() == entry || action->text().startsWith(entry);
    });
    if (found == actions.end())
        qFatal("The menu has no entry %s", qPrintable(entry));
    clickMenuEntry(found - actions.begin());
}

void clickMenuEntry(qsizetype place)
{
    QMenu* menu = openMenu();
    const QPoint entry = menu->actionGeometry(menu->actions().at(place)).center();
    // A menu ignores clicks until the pointer has moved over it.
    for (int distance = 8; distance >= 0; --distance)
        QTest::mouseMove(menu->windowHandle(), entry - QPoint(distance, 0));
    clickAt(menu, entry);
}

void pressKeys(QWidget& window, const QKeySequence& keys)
{
    QTest::keySequence(window.windowHandle(), keys);
}

void typeText(QWidget& window, const QString& text)
{
    for (const QChar letter : text) {
        const Qt::Key key = letter.unicode() < 127 ? QTest::asciiToKey(letter.toLatin1()) : Qt::Key_unknown;
        QTest::sendKeyEvent(QTest::Click, window.windowHandle(), key, letter, Qt::NoModifier);
    }
}

void copyElsewhere(const QString& text)
{
    QApplication::clipboard()->setText(text);
}

} // namespace billhook::test
