#include "tests/console/console.h"

#include "ui/pages/pages.h"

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
    if (!QTest::qWaitFor(isActive, 30'000))
        qFatal("The window did not become active");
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

void Console::click(const QString& name) const
{
    QTest::mouseClick(find(name), Qt::LeftButton, {}, QPoint(8, find(name)->height() / 2));
}

void Console::press(const QKeySequence& keys) const
{
    QTest::keySequence(front().windowHandle(), keys);
}

void Console::type(const QString& text) const
{
    QTest::keyClicks(front().focusWidget(), text);
}

QWidget& Console::front() const
{
    QWidget* front = QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &window();
    // There is no window manager to hand the focus over.
    const auto isActive = [&] {
        front->activateWindow();
        return QApplication::activeWindow() == front;
    };
    if (QApplication::activeWindow() != front && !QTest::qWaitFor(isActive, 30'000))
        qFatal("The window did not become active");
    return *front;
}

void Console::search(const QString& text) const
{
    press(Qt::CTRL | Qt::Key_K);
    type(text);
}

void Console::choose(const QString& name, const QString& entry) const
{
    auto* box = find<QComboBox>(name);
    const int steps = box->findText(entry) - box->currentIndex();
    for (int i = 0; i < std::abs(steps); ++i)
        QTest::keyClick(box, steps > 0 ? Qt::Key_Down : Qt::Key_Up);
    QCOMPARE(box->currentText(), entry);
}

void Console::chooseFile(const QString& path) const
{
    auto* dialog = window().findChild<QFileDialog*>();
    if (!dialog)
        qFatal("No file dialog is open");
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog*>(dialog)->accept();
    window().activateWindow();
    if (!QTest::qWaitFor([this] { return !window().findChild<QFileDialog*>(); }, 30'000))
        qFatal("The file dialog did not close");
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
    QTest::mouseClick(table()->viewport(), Qt::LeftButton, {},
                      QPoint(20, table()->rowViewportPosition(row) + 10));
}

void Console::clickHeader(const QString& columnTitle) const
{
    QHeaderView* header = table()->horizontalHeader();
    QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                      QPoint(header->sectionViewportPosition(columnOf(columnTitle)) + 20, 10));
}

void Console::clickTab(const QString& title) const
{
    auto* tabs = find<QTabBar>("tabs");
    for (int i = 0; i < tabs->count(); ++i) {
        if (tabs->tabText(i) == title)
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(i).center());
    }
}

void Console::clickLink(const QString& name, const QString& linkText) const
{
    auto* browser = find<QTextBrowser>(name);
    QTextCursor cursor = browser->document()->find(linkText);
    cursor.setPosition(cursor.selectionStart() + 2);
    QTest::mouseClick(browser->viewport(), Qt::LeftButton, {}, browser->cursorRect(cursor).center());
}

} // namespace billhook::test
