#include "tests/engine/history.h"
#include "tests/support/quill.h"
#include "tests/support/suite.h"

#include <random>

namespace billhook::test {

class HistoriesTest : public QObject {
    Q_OBJECT

    static Events arranged(Events events, const QString& order, const QString& seed)
    {
        if (order == u"reversed")
            std::ranges::reverse(events);
        if (order.startsWith(u"shuffled")) {
            events += Events(events);
            std::ranges::shuffle(events, std::mt19937(qChecksum(seed.toUtf8())));
        }
        return events;
    }

    QString faultOf(const History& history, const History::Expectation& expected)
    {
        using Expectation = History::Expectation;
        if (expected.what == Expectation::Access)
            return differences(m_scratch.access(history, expected.at), expected.fields);
        if (expected.what == Expectation::Row) {
            const QJsonObject shown = m_scratch.show(expected.subject);
            return expected.fields.isEmpty() && !shown.isEmpty() ? expected.subject + " should not exist"
                                                                 : differences(shown, expected.fields);
        }
        const auto concerns = [&](const Finding& finding) {
            const auto isNamed = [&](const QString& id) { return finding.objects.contains(id); };
            return nameOf(finding.kind) == expected.subject
                   && (expected.what == Expectation::Finding
                           ? std::ranges::all_of(expected.objects, isNamed)
                           : std::ranges::any_of(expected.objects, isNamed));
        };
        const bool isOpen = std::ranges::any_of(m_scratch.findings(), concerns);
        return isOpen == (expected.what == Expectation::Finding)
                   ? QString()
                   : expected.subject + (isOpen ? " is open" : " is not open");
    }

    const QList<Telling> m_tellings = orderHistories() + accessHistories() + arrearsHistories()
                                      + mirrorHistories() + planHistories() + purchaseHistories()
                                      + unpaidHistories();
    /// Each telling has ids of its own, so all share one workspace.
    Scratch m_scratch;

private slots:
    void initTestCase() { quill::addTo(m_scratch); }

    void givesTheRightResult_data()
    {
        QTest::addColumn<int>("telling");
        QTest::addColumn<bool>("legacy");
        QTest::addColumn<QString>("order");
        for (int i = 0; i < m_tellings.size(); ++i) {
            for (const bool legacy : {false, true}) {
                for (const char* order : {"sent", "reversed", "shuffled-1", "shuffled-2"})
                    QTest::addRow("%s, %s, %s", m_tellings[i].name, legacy ? "legacy" : "current", order)
                        << i << legacy << order;
            }
        }
    }

    void givesTheRightResult()
    {
        QFETCH(int, telling);
        QFETCH(bool, legacy);
        QFETCH(QString, order);
        History history(QTest::currentDataTag(), legacy ? Shape::Legacy : Shape::Current);
        m_tellings[telling].tell(history);
        m_scratch.deliver(arranged(history.events, order, QTest::currentDataTag()));

        QVERIFY(!history.expectations.isEmpty());
        for (const History::Expectation& expected : std::as_const(history.expectations))
            QCOMPARE(faultOf(history, expected), QString());
    }
};

const bool historiesAdded = addToSuite<HistoriesTest>("histories");

} // namespace billhook::test

#include "histories_test.moc"
