#include "base/json.h"
#include "billing/apps_edit.h"
#include "billing/apps_file.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace billhook::test {

class AppsFileTest : public QObject {
    Q_OBJECT

    static Apps examples(const QByteArray& from = {}, const QByteArray& to = {})
    {
        return readApps(parseJsonObject(contentOf(examplePath("apps.json")).replace(from, to)));
    }

private slots:
    void writesWhatItRead()
    {
        QCOMPARE(writeApps(examples()), parseJsonObject(contentOf(examplePath("apps.json"))));
    }

    void namesThePlaceOfAMistake_data()
    {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        const auto row = [](const char* place, const QByteArray& from, const QByteArray& to) {
            QTest::newRow(place) << from << to;
        };
        row("apps[0].plans[1].tier", R"("tier": "desk")", R"("tier": "dsek")");
        row("apps[0].plans[1].per_unit", R"("tier": "desk")", R"("tier": "desk", "per_unit": ["seets"])");
        row("apps[0].founder.expires", "2026-06-30", "2026-06-31");
        row("apps[1].id", R"("id": "metrics")", R"("id": "Scout")");
        row("apps[1].plans[0].price", "price_metrics_pro", "price_desk_monthly");
        row("apps[3].base_url", "https://notes.example", "notes.example");
        row("apps[4].grace_days", R"("grace_days": 3)", R"("grace_days": "3")");
        row("apps[4].grace_dyas", "grace_days", "grace_dyas");
        row("apps[4].plans[2].first_subscribers", R"("first_subscribers": 100)",
            R"("first_subscribers": -1)");
    }

    void namesThePlaceOfAMistake()
    {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        VERIFY_CONTAINS(errorOf([&] { examples(from, to); }), QTest::currentDataTag());
    }

    void raisingAPriceDowngradesNobody()
    {
        const AppsEdit edit =
            editApps(examples(), examples("price_desk_monthly", "price_desk_2027"), OtherApps::Keep);
        QCOMPARE(edit.retiredPrices, {"price_desk_monthly"});
        QCOMPARE(edit.apps.first().plan("desk")->price, "price_desk_2027");
        QCOMPARE(edit.apps.first().planWithPrice("price_desk_monthly")->tier, "desk");

        // The file still does not list the old price when it is applied again.
        const AppsEdit again =
            editApps(edit.apps, examples("price_desk_monthly", "price_desk_2027"), OtherApps::Keep);
        QCOMPARE(writeApps(again.apps), writeApps(edit.apps));
    }

    void aReplacedFounderPriceIsStillAFounders()
    {
        const AppsEdit edit =
            editApps(examples(), examples("price_desk_founder", "price_desk_founder_2"), OtherApps::Keep);
        QVERIFY(readApps(writeApps(edit.apps)).first().plan("desk")->isFounderPrice("price_desk_founder"));
    }

    void keepsOtherAppsUnlessToldNotTo()
    {
        QCOMPARE(editApps(examples(), examples().first(1), OtherApps::Keep).apps.size(), 5);
        const AppsEdit pruned = editApps(examples(), examples().first(1), OtherApps::Remove);
        QCOMPARE(idsOf(pruned.apps), {"scout"});
        QVERIFY(pruned.droppedPrices.contains("price_metrics_pro"));
    }
};

const bool appsFileAdded = addToSuite<AppsFileTest>("apps_file");

} // namespace billhook::test

#include "apps_file_test.moc"
