#include "tests/console/console.h"

#include "ui/pages/pages.h"

#include <QAbstractItemModelTester>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTabBar>
#include <QTextBrowser>

namespace billhook::test {
namespace {

Workspace prepared(Scratch& scratch, Console::Start start)
{
    static const QTemporaryDir preferences;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, preferences.path());
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    Workspace workspace = Workspace::open(scratch.workspace().folder());
    if (start == Console::Start::Fresh) {
        QSettings("billhook", "console").clear();
        workspace.saveListener({.port = 0});
    }
    return workspace;
}

} // namespace

Console::Console(Scratch& scratch, Start start)
    : m_session(
        prepared(scratch, start), [now = scratch.now] { return now; }, [](const QByteArray&) {}),
      m_window(m_session)
{
    ui::addPages(m_window, m_session);
    for (const QTableView* view : m_window.findChildren<QTableView*>())
        new QAbstractItemModelTester(view->model(), view->model());
    m_window.show();
    m_window.activateWindow();
    if (!QTest::qWaitForWindowActive(&m_window, 30'000))
        qFatal("The window did not become active");
}

quint16 Console::port()
{
    return QTest::qWaitFor([this] { return m_session.listener().port() != 0; }, 30'000)
               ? m_session.listener().port()
               : 0;
}

QWidget* Console::visible(const QString& name) const
{
    const QList<QWidget*> named = m_window.findChildren<QWidget*>(name);
    const auto found = std::ranges::find_if(named, &QWidget::isVisible);
    return found == named.end() ? nullptr : *found;
}

QString Console::text(const QString& name) const
{
    if (const auto* browser = qobject_cast<QTextBrowser*>(visible(name)))
        return browser->toPlainText();
    return shows(name) ? find<QLabel>(name)->text() : QString();
}

void Console::click(const QString& name)
{
    QTest::mouseClick(find(name), Qt::LeftButton, {}, QPoint(8, find(name)->height() / 2));
}

void Console::press(const QKeySequence& keys)
{
    QTest::keySequence(m_window.windowHandle(), keys);
}

void Console::search(const QString& text)
{
    press(Qt::CTRL | Qt::Key_K);
    QTest::keyClicks(m_window.focusWidget(), text);
}

void Console::chooseFile(const QString& path)
{
    auto* dialog = m_window.findChild<QFileDialog*>();
    if (!dialog)
        qFatal("No file dialog is open");
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog*>(dialog)->accept();
    m_window.activateWindow();
    if (!QTest::qWaitFor([this] { return !m_window.findChild<QFileDialog*>(); }, 30'000))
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

void Console::clickRow(int row)
{
    QTest::mouseClick(table()->viewport(), Qt::LeftButton, {},
                      QPoint(20, table()->rowViewportPosition(row) + 10));
}

void Console::clickHeader(const QString& columnTitle)
{
    QHeaderView* header = table()->horizontalHeader();
    QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                      QPoint(header->sectionViewportPosition(columnOf(columnTitle)) + 20, 10));
}

void Console::clickTab(const QString& title)
{
    auto* tabs = find<QTabBar>("tabs");
    for (int i = 0; i < tabs->count(); ++i) {
        if (tabs->tabText(i) == title)
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(i).center());
    }
}

void Console::clickLink(const QString& name, const QString& linkText)
{
    auto* browser = find<QTextBrowser>(name);
    QTextCursor cursor = browser->document()->find(linkText);
    cursor.setPosition(cursor.selectionStart() + 2);
    QTest::mouseClick(browser->viewport(), Qt::LeftButton, {}, browser->cursorRect(cursor).center());
}

} // namespace billhook::test
