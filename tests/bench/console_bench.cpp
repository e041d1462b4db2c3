// Times the real window on a workspace, for scale.py. Each line is a measure, a number and what was done.

#include "runtime/language.h"
#include "runtime/process.h"
#include "ui/pages/pages.h"
#include "ui/shell/launcher.h"
#include "ui/tables/table_page.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QLineEdit>
#include <QScrollBar>
#include <QSocketNotifier>
#include <QTest>

#include <iostream>
#include <unistd.h>

namespace billhook::ui {
namespace {

const QStringList timedPages{"subscriptions", "payments", "invoices", "events", "customers"};

void print(const char* measure, qint64 number, const QString& what = {})
{
    std::cout << measure << '\t' << number << '\t' << qPrintable(what) << '\n' << std::flush;
}

/// Unlike QTest::qWaitFor, it does not sleep between checks.
void waitFor(const std::function<bool()>& isDone)
{
    for (const QDeadlineTimer deadline(60'000); !isDone();) {
        if (deadline.hasExpired())
            qFatal("The window did not get there in a minute");
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

QByteArrayList wordsIn(const QString& path)
{
    QFile file(path);
    file.open(QIODevice::ReadOnly);
    return file.readAll().simplified().split(' ');
}

/// From the moment the process was made, so that loading its libraries counts.
qint64 millisecondsSinceStart()
{
    const qint64 ticks = wordsIn("/proc/self/stat").value(21).toLongLong();
    return qRound64(wordsIn("/proc/uptime").value(0).toDouble() * 1000) - ticks * 1000 / sysconf(_SC_CLK_TCK);
}

class Bench {
public:
    explicit Bench(Launcher& launcher) : m_window(launcher.window()), m_session(launcher.session()) {}

    void run()
    {
        waitForRows();
        print("Start to first rows on screen", millisecondsSinceStart());
        QTest::qWait(1500); // a person needs as long to begin typing
        for (const QString& page : timedPages) {
            time("Open a page", page, [&] { open(page); });
            timeFilters();
            timeSearches();
            timeSorts();
        }
        timeCustomerPage();
        timeStalls();
        const QByteArrayList status = wordsIn("/proc/self/status");
        print("Memory of the console",
              status.value(status.indexOf("VmHWM:") + 1).toLongLong() * 1024 / 1'000'000);
    }

private:
    template <class Part>
    Part& part() const
    {
        return *m_window.findChild<TablePage*>(m_page)->findChild<Part*>();
    }

    void open(const QString& page)
    {
        m_page = page;
        emit m_session.pageWanted(page);
    }

    void waitForRows()
    {
        const auto& model = part<TableModel>();
        waitFor([&] {
            const int top = part<TableView>().verticalScrollBar()->value();
            return model.isCurrent() && (model.rowCount() == 0 || !model.idAt(top).isEmpty());
        });
        QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest); // paints
    }

    void waitForCount()
    {
        waitFor([this] { return part<TableModel>().isCurrent() && part<TableModel>().isCounted(); });
        QTest::qWait(30);
    }

    /// Until the rows are painted. Unless more is typed at once, their count is waited for afterwards.
    void time(const char* measure, const QString& what, const std::function<void()>& act,
              bool isTyping = false)
    {
        QElapsedTimer timer;
        timer.start();
        act();
        waitForRows();
        print(measure, timer.elapsed(), what == m_page ? what : m_page + ": " + what);
        isTyping ? QTest::qWait(80) : waitForCount();
    }

    void timeFilters()
    {
        auto chips = part<FilterBar>().findChildren<QAbstractButton*>();
        std::ranges::reverse(chips); // which ends with All
        for (QAbstractButton* chip : std::as_const(chips))
            time("Filter", chip->text(), [chip] { chip->click(); });
        time("Filter", "one app", [this] { part<FilterBar>().choose({}, "notes"); });
        part<FilterBar>().choose({}, {});
        waitForCount();
    }

    void timeSearches()
    {
        auto* box = m_window.findChild<QLineEdit*>("search");
        for (const QString& text :
             QStringList{"buyer 7412", part<TableModel>().idAt(5).left(12), "4242 29.00", "2026-03-09",
                         "1007-0412", "Sample Buyer <x@y.example>", "smaple 7412"}) {
            for (const QChar key : text)
                time(
                    "Search, from keystroke to results", box->text() + key,
                    [&] { QTest::keyClicks(box, key); }, true);
            box->clear();
            waitForCount();
        }
    }

    void timeSorts()
    {
        auto& model = part<TableModel>();
        const store::Query usual = model.query();
        for (const Column& column : part<TableView>().shownColumns()) {
            store::Query query = usual;
            query.sortBy = column.key;
            query.descending = false;
            if (!store::canSortBy(query.table, column.key))
                continue;
            time("Sort", column.key, [&] { model.setQuery(query); });
            time("Jump to the end", "by " + column.key, [this] { part<TableView>().scrollToBottom(); });
        }
        model.setQuery(usual);
        waitForCount();
    }

    void timeCustomerPage()
    {
        const auto* name = m_window.findChild<QLabel*>("customerName");
        for (int row = 0; row < 10; ++row) {
            const QString before = name->text();
            QElapsedTimer timer;
            timer.start();
            emit m_session.customerWanted(part<TableModel>().idAt(row));
            waitFor([&] { return name->text() != before; });
            QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest); // paints
            print("Open a customer's page", timer.elapsed());
            open(m_page);
            waitForCount();
        }
    }

    /// Goes from page to page while the events arrive.
    void timeStalls()
    {
        QEventLoop loop;
        QSocketNotifier input(STDIN_FILENO, QSocketNotifier::Read);
        QObject::connect(&input, &QSocketNotifier::activated, &loop, &QEventLoop::quit);
        QTimer turning;
        QObject::connect(&turning, &QTimer::timeout,
                         [this] { open(timedPages[(timedPages.indexOf(m_page) + 1) % timedPages.size()]); });
        turning.start(2000);

        qint64 longest = 0;
        QElapsedTimer sinceBeat;
        QTimer beat;
        QObject::connect(&beat, &QTimer::timeout, [&] { longest = std::max(longest, sinceBeat.restart()); });
        beat.start(2);
        sinceBeat.start();
        print("port", m_session.listener().port());
        loop.exec();
        print("Longest stall of the window under those events", longest);
    }

    MainWindow& m_window;
    Session& m_session;
    QString m_page = "customers";
};

} // namespace
} // namespace billhook::ui

int main(int argc, char** argv)
{
    using namespace billhook;
    prepareProcess();
    const QApplication application(argc, argv);
    useLanguage(Language::System);
    try {
        ui::Launcher launcher(
            systemTime, [](const QByteArray&) {}, ui::addPages);
        launcher.start({QApplication::arguments().value(1)});
        ui::Bench(launcher).run();
        return 0;
    } catch (const std::exception& error) {
        qCritical() << error.what();
        return 1;
    }
}
