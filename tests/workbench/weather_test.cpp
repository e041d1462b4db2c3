#include "tests/support/suite.h"
#include "workbench/weather.h"

#include <numeric>

namespace billhook::test {

class WeatherTest : public QObject {
    Q_OBJECT

    using Numbers = QList<qsizetype>;

    /// Three steps of twenty events.
    static QList<Numbers> steps(const QString& hazards, quint32 seed = 1)
    {
        workbench::WeatherSimulator simulator({workbench::hazardsIn(hazards), seed});
        return {simulator.after(20, false), simulator.after(20, false), simulator.after(20, true)};
    }

    static Numbers joined(const QList<Numbers>& all) { return all[0] + all[1] + all[2]; }

    static Numbers sorted(Numbers numbers)
    {
        std::ranges::sort(numbers);
        return numbers;
    }

    static Numbers range(qsizetype from, qsizetype count)
    {
        Numbers numbers(count);
        std::iota(numbers.begin(), numbers.end(), from);
        return numbers;
    }

private slots:
    void calmChangesNothing()
    {
        QCOMPARE(steps("calm"), (QList{range(0, 20), range(20, 20), range(40, 20)}));
    }

    void theSeedDecides()
    {
        for (const char* hazards : {"shuffle", "delay", "duplicate", "drop"}) {
            QCOMPARE(steps(hazards, 7), steps(hazards, 7));
            QVERIFY2(steps(hazards, 7) != steps(hazards, 8), hazards);
        }
    }

    void disorderLosesNothing()
    {
        for (const char* hazards :
             {"shuffle", "delay", "reverse", "straggle", "shuffle,delay,reverse,straggle"}) {
            QVERIFY2(joined(steps(hazards)) != range(0, 60), hazards);
            QCOMPARE(sorted(joined(steps(hazards))), range(0, 60));
        }
    }

    void eachHazardDoesWhatItSays()
    {
        const Numbers reversed = steps("reverse").last();
        QCOMPARE(Numbers(reversed.rbegin(), reversed.rend()), range(0, 60));
        QCOMPARE(joined(steps("straggle")), range(20, 40) + range(0, 20));
        QVERIFY(steps("delay").first().size() < 20);

        const Numbers doubled = joined(steps("duplicate"));
        QVERIFY(doubled.size() > 60);
        QCOMPARE(QSet(doubled.begin(), doubled.end()).size(), 60);
        const Numbers left = joined(steps("drop"));
        QVERIFY(left.size() < 60 && left == sorted(left));
    }

    void anUnknownHazardListsTheKnown()
    {
        VERIFY_CONTAINS(errorOf([] { workbench::hazardsIn("shuffle,hail"); }), "at-once");
    }
};

const bool weatherAdded = addToSuite<WeatherTest>("weather");

} // namespace billhook::test

#include "weather_test.moc"
