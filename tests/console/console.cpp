#include "tests/console/console.h"

#include "ui/pages/pages.h"
#include "ui/tables/table_model.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QTabBar>
#include <QTextBrowser>
#include <QWindow>

namespace billhook::test {
namespace {

ui::Launcher::Start prepared(Scratch& scratch, Console::Start start)
{
    Workspace workspace = Workspace::open(scratch.workspace().folder());
    if (start == Console::Start::Fresh) {
        ui::Preferences().clear();
        workspace.saveListener({.port = 0});
    }
    return {workspace.folder()};
}

void addWatchedPages(ui::MainWindow& window, ui::Session& session)
{
    ui::addPages(window, session);
    for (const QTableView* view : window.findChildren<QTableView*>())
        new QAbstractItemModelTester(view->model(), view->model());
}

} // namespace

ui::Launcher::Start connectedStart(const QString& folder, quint16 stripePort, const QByteArray& key)
{
    qputenv("STRIPE_API_BASE", loopback(stripePort).toEncoded());
    qputenv("STRIPE_SECRET_KEY", key);
    ui::Preferences().clear();
    Workspace::open(folder).saveListener({.port = 0});
    return {folder};
}

Console::Console(Scratch& scratch, Start start)
    : Console(prepared(scratch, start), [now = scratch.now] { return now; })
{
}

Console::Console(const ui::Launcher::Start& start) : Console(start, systemTime) {}

Console::Console(const ui::Launcher::Start& start, const Clock& clock)
    : m_launcher(
        clock, [](const QByteArray&) {}, addWatchedPages)
{
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    m_launcher.start(start);
    waitUntilActive();
}

void Console::waitUntilActive() const
{
    // The window may be swapped for another meanwhile.
    const auto isActive = [this] {
        window().activateWindow();
        return window().isActiveWindow() && window().windowHandle()->isExposed();
    };
    require(isActive, "the window is active");
}

bool Console::switchesTo(const QString& name) const
{
    if (!QTest::qWaitFor([&] { return window().windowTitle() == name + " - Billhook"; }, 30'000))
        return false;
    waitUntilActive();
    return true;
}

quint16 Console::port()
{
    const ui::ListenerControl& listener = m_launcher.session().listener();
    return QTest::qWaitFor([&] { return listener.port() != 0; }, 30'000) ? listener.port() : 0;
}

QWidget* Console::visible(const QString& name) const
{
    const QList<QWidget*> named = window().findChildren<QWidget*>(name);
    const auto found = std::ranges::find_if(named, &QWidget::isVisible);
    return found == named.end() ? nullptr : *found;
}

QString Console::text(const QString& name) const
{
    if (const auto* browser = qobject_cast<QTextBrowser*>(visible(name)))
        return browser->toPlainText();
    return shows(name) ? visible(name)->property("text").toString() : QString();
}

QWidget* Console::usable(const QString& name) const
{
    require([&] { return shows(name) && visible(name)->isEnabled(); }, name + " is shown and enabled");
    return visible(name);
}

void Console::click(const QString& name) const
{
    front();
    QWidget* widget = usable(name);
    // Only the box and the text of a check box take clicks.
    clickAt(widget,
            widget->inherits("QCheckBox") ? QPoint(8, widget->height() / 2) : widget->rect().center());
}

void Console::press(const QKeySequence& keys) const
{
    pressKeys(front(), keys);
}

void Console::type(const QString& text) const
{
    typeText(front(), text);
}

void Console::fill(const QString& name, const QString& text) const
{
    click(name);
    press(QKeySequence::SelectAll);
    text.isEmpty() ? press(Qt::Key_Backspace) : type(text);
    closeSuggestions();
    if (const auto* field = qobject_cast<QLineEdit*>(visible(name)))
        QCOMPARE(field->text(), text);
}

void Console::closeSuggestions() const
{
    if (QApplication::activePopupWidget())
        press(Qt::Key_Escape);
    QVERIFY(!QApplication::activePopupWidget());
}

QWidget& Console::front() const
{
    // There is no window manager to hand the focus over.
    QWidget* front = nullptr;
    require(
        [&] {
            front = QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &window();
            if (QApplication::activeWindow() != front)
                front->activateWindow();
            return QApplication::activeWindow() == front;
        },
        "the window is active");
    return *front;
}

void Console::search(const QString& text) const
{
    press(Qt::CTRL | Qt::Key_K);
    type(text);
}

void Console::choose(const QString& name, const QString& entry) const
{
    const auto* box = qobject_cast<QComboBox*>(usable(name));
    require([&] { return box->findText(entry) >= 0; }, name + " offers " + entry);
    click(name);
    const QAbstractItemView* list = box->view();
    require([&] { return list->isVisible(); }, "the list of " + name + " is open");
    const int steps = box->findText(entry) - list->currentIndex().row();
    for (int i = 0; i < std::abs(steps); ++i)
        press(steps > 0 ? Qt::Key_Down : Qt::Key_Up);
    QCOMPARE(list->currentIndex().data().toString(), entry);
    press(Qt::Key_Return);
}

void Console::beginFix(const QString& action) const
{
    usable("accountFixes");
    for (const QString& group : fixGroups) {
        if (!shows(group + "Fixes"))
            continue;
        click(group + "Fixes");
        if (find(group + "Menu")->findChild<QAction*>("fix-" + action, Qt::FindDirectChildrenOnly))
            return clickMenuEntry("fix-" + action);
        press(Qt::Key_Escape);
    }
    qFatal("No menu offers %s", qPrintable(action));
}

void Console::chooseFile(const QString& path) const
{
    fill("fileNameEdit", path);
    // The dialog's suggestions come late, and then take the first Return.
    require(
        [this] {
            if (shows("fileNameEdit"))
                press(Qt::Key_Return);
            return !window().findChild<QFileDialog*>();
        },
        "the file dialog is closed");
}

bool Console::isLoaded() const
{
    const auto* model = shows("table") ? qobject_cast<ui::TableModel*>(table()->model()) : nullptr;
    return !model || (model->isCurrent() && model->isCounted());
}

int Console::columnOf(const QString& title) const
{
    const QAbstractItemModel* model = table()->model();
    for (int column = 0; column < model->columnCount(); ++column) {
        if (model->headerData(column, Qt::Horizontal).toString().startsWith(title))
            return column;
    }
    qFatal("No column is titled %s", qPrintable(title));
}

QString Console::cell(int row, const QString& columnTitle) const
{
    return shows("table") ? table()->model()->index(row, columnOf(columnTitle)).data().toString() : QString();
}

void Console::clickRow(int row) const
{
    front();
    require([&] { return shows("table") && table()->model()->rowCount() > row; }, "the table has the row");
    clickAt(table()->viewport(), QPoint(20, table()->rowViewportPosition(row) + 10));
}

void Console::clickHeader(const QString& columnTitle) const
{
    const QHeaderView* header = table()->horizontalHeader();
    clickAt(header->viewport(), QPoint(header->sectionViewportPosition(columnOf(columnTitle)) + 20, 10));
}

void Console::clickTab(const QString& title) const
{
    auto* tabs = qobject_cast<QTabBar*>(usable("tabs"));
    for (int i = 0; i < tabs->count(); ++i) {
        if (tabs->tabText(i) == title)
            return clickAt(tabs, tabs->tabRect(i).center());
    }
    qFatal("No tab is titled %s", qPrintable(title));
}

void Console::clickLink(const QString& name, const QString& linkText) const
{
    auto* browser = find<QTextBrowser>(name);
    QTextCursor cursor = browser->document()->find(linkText);
    cursor.setPosition(cursor.selectionStart() + 2);
    clickAt(browser->viewport(), browser->cursorRect(cursor).center());
}

} // namespace billhook::test
