#include "base/json.h"
#include "stripe/entry.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// JSON that would take far more memory or time than its length suggests.
class JsonSizeTest : public QObject {
    Q_OBJECT

    static QString problemWithListOf(const QByteArray& element, qsizetype count)
    {
        return errorOf(
            [&] { parseJsonObject("{\"a\":[" + (element + ',').repeated(count - 1) + element + "]}"); });
    }

    static JournalEntry priceWithFeatures(const QString& features)
    {
        const QJsonObject metadata{{"features", features}};
        return stripe::readEntry({{"object", "price"}, {"id", "price_1"}, {"metadata", metadata}},
                                 Mode::Test);
    }

private slots:
    void valuesAreLimited()
    {
        QCOMPARE(problemWithListOf("0", 250'000), "no error");
        QCOMPARE(problemWithListOf("0", 250'001), "the JSON has more than 250000 values");
    }

    void listsAndObjectsAreLimited()
    {
        QCOMPARE(problemWithListOf("{}", 79'998), "no error");
        QCOMPARE(problemWithListOf("{}", 79'999), "the JSON has more than 80000 lists and objects");
        QCOMPARE(problemWithListOf("\"[]\"", 79'999), "the JSON has more than 80000 lists and objects");
    }

    void aLongPageFromStripeMayHaveMore()
    {
        QCOMPARE(problemWithListOf('"' + QByteArray(20, 'x') + '"', 300'000), "no error");
    }

    void aPricesFeaturesAreLimited()
    {
        QCOMPARE(priceWithFeatures(QString(5000, 'x')).outcome, Outcome::Applied);
        QCOMPARE(priceWithFeatures(QString(5001, 'x')).note,
                 "metadata.features must be text of up to 5000 characters");
    }
};

const bool jsonSizeAdded = addToSuite<JsonSizeTest>("json_size");

} // namespace billhook::test

#include "json_size_test.moc"
