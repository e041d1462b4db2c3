#include "base/money.h"
#include "billing/words/words.h"
#include "tests/support/suite.h"

namespace billhook::test {

class MoneyTest : public QObject {
    Q_OBJECT

private slots:
    void followsStripesExponents_data()
    {
        QTest::addColumn<qint64>("minor");
        QTest::addColumn<QString>("currency");
        QTest::addColumn<QString>("shown");
        QTest::addColumn<QString>("plain");
        const auto row = [](qint64 minor, const char* currency, const char* shown, const char* plain) {
            QTest::newRow(plain) << minor << currency << shown << plain;
        };
        row(123'450, "usd", "$1,234.50", "1234.50");
        row(-5, "usd", "-$0.05", "-0.05");
        row(3500, "jpy", "¥3,500", "3500");
        row(1250, "kwd", "KWD\u00a01.250", "1.250");
        row(50'000, "isk", "ISK\u00a0500.00", "500.00");
        row(std::numeric_limits<qint64>::min(), "usd", "-$92,233,720,368,547,758.08",
            "-92233720368547758.08");
    }

    void followsStripesExponents()
    {
        QFETCH(qint64, minor);
        QFETCH(QString, currency);
        QTEST(moneyText({minor, currency}), "shown");
        QTEST(plainAmount({minor, currency}), "plain");
    }

    void followsTheLocale()
    {
        QCOMPARE(moneyText({123'450, "eur"}, QLocale(QLocale::German)), "1.234,50\u00a0€");
    }

    void readsATypedAmountExactlyOrNotAtAll()
    {
        const QLocale english(QLocale::English);
        QCOMPARE(parseAmount(" 12.5 ", "usd", english), 1250);
        QCOMPARE(parseAmount("1.005", "kwd", english), 1005);
        QCOMPARE(parseAmount("3500", "jpy", english), 3500);
        QCOMPARE(parseAmount("12,50", "eur", QLocale(QLocale::German)), 1250);
        QVERIFY(!parseAmount("1.000", "eur", QLocale(QLocale::German)));
        QVERIFY(!parseAmount("35.5", "jpy", english));
        for (const char* text : {"", "1,000", "1.005", "-1", "1e3", "$5", "99999999999999999999"})
            QVERIFY2(!parseAmount(text, "usd", english), text);
    }

    void aThousandsSeparatorIsNeverTakenForADecimalMark()
    {
        const QLocale english(QLocale::English);
        const QLocale german(QLocale::German);
        QVERIFY(!parseAmount("1.000", "kwd", german));
        QCOMPARE(parseAmount("1,000", "kwd", german), 1000);

        QCOMPARE(parseThousandths("1.000", german), 1'000'000);
        QCOMPARE(parseThousandths("-1.234.567,5", german), -1'234'567'500);
        QCOMPARE(parseThousandths("1,000", german), 1000);
        QCOMPARE(parseThousandths("19.99", german), 19'990);
        QCOMPARE(parseThousandths("0.500", german), 500);
        QCOMPARE(parseThousandths("1,000.50", english), 1'000'500);
        QCOMPARE(parseThousandths("1.000", english), 1000);
        QCOMPARE(parseThousandths("1 000,5", QLocale(QLocale::French)), 1'000'500);
        for (const char* text : {"12,5", "1,0000", "1.000,50", ",100", "--1"})
            QVERIFY2(!parseThousandths(text, english), text);
        // A script's author may mean either by it.
        QVERIFY(!parseThousandths("1,000", QLocale::c()));
    }

    void neverWrapsAround()
    {
        constexpr qint64 most = std::numeric_limits<qint64>::max();
        QVERIFY(!checkedSum(most, 1));
        QVERIFY(!checkedProduct(most / 2 + 1, 2));
        QCOMPARE(checkedProduct(3'000'000'000, 3), 9'000'000'000);
    }

    void wordsARate()
    {
        QCOMPARE(rateText({299, "usd"}, "month", 1), "$2.99 a month");
        QCOMPARE(rateText({3000, "usd"}, "month", 3), "$30.00 every 3 months");
        QCOMPARE(rateText({100, "usd"}, {}, 1), "$1.00");
    }
};

const bool moneyAdded = addToSuite<MoneyTest>("money");

} // namespace billhook::test

#include "money_test.moc"
