#include "store/migrations.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// Workspaces that earlier builds really wrote.
class FormatsTest : public QObject {
    Q_OBJECT

    using Contents = QMap<QString, QList<QByteArrayList>>;

    /// The rows that cannot be rebuilt, by a query for the columns that `schema` has.
    static Contents contentsOf(const QString& file, const QString& schema)
    {
        store::Database db({file}, Mode::Test, crypto::plainSealer());
        store::Database older({schema}, Mode::Test, crypto::plainSealer());
        Contents contents;
        for (const char* table : {"payloads", "journal", "deliveries", "links", "grants", "app_users",
                                  "usage_reports", "audit", "audit_endings", "dismissals", "reviews",
                                  "endpoints", "purges", "outcome_notices", "saved_filters"}) {
            const QStringList columns = older.dialect().columnsOf(table);
            if (columns.isEmpty())
                continue;
            contents[table] = db.all(QString("SELECT %1 FROM %2 ORDER BY 1").arg(columns.join(','), table),
                                     {}, [&](store::Row& row) {
                                         QByteArrayList cells;
                                         while (cells.size() < columns.size())
                                             cells << row.bytes();
                                         return cells;
                                     });
        }
        return contents;
    }

    static void addFormats()
    {
        QTest::addColumn<QString>("kept");
        for (const QFileInfo& folder :
             QDir(sourcePath("tests/formats")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
            QTest::newRow(qPrintable(folder.fileName())) << folder.filePath();
    }

    static void copy(const QString& kept, const QString& folder)
    {
        QVERIFY(QDir().mkpath(folder));
        for (const char* file : {"/workspace.json", "/billhook.sqlite"})
            QVERIFY(QFile::copy(kept + file, folder + file));
    }

    /// tests/formats/README.md tells the story.
    static void checkStory(const QString& folder)
    {
        const auto access = [&](const char* app, const char* user) {
            return outputOf(folder, {"access", "--app", app, "--user", user, "--at", iso(2 * day)}).object();
        };
        COMPARE_KEYS(access("scout", "alder"), {{"tier", "desk"}, {"state", "active"}, {"is_founder", true}});
        COMPARE_KEYS(access("metrics", "birch"), {{"tier", "free"}, {"state", "ended"}});
        COMPARE_KEYS(outputOf(folder, {"list", "customers", "--search", "alder"})[0].toObject(),
                     {{"name", "Alder Ström"}, {"email", "alder@example.com"}});
        COMPARE_KEYS(outputOf(folder, {"list", "invoices"})[0].toObject(),
                     {{"status", "paid"}, {"total", 3499}});
        QCOMPARE(outputOf(folder, {"list", "events", "--limit", "0"}).array().size(), 8);
    }

private slots:
    void initTestCase() { qputenv("BILLHOOK_DATA_KEY", testDataKey); }

    void opensWhole_data() { addFormats(); }

    void opensWhole()
    {
        QFETCH(QString, kept);
        const QTemporaryDir home;
        copy(kept, home.filePath("opened"));
        copy(kept, home.filePath("untouched"));
        const QString original = home.filePath("untouched/billhook.sqlite");
        checkStory(home.filePath("opened"));
        const Contents before = contentsOf(original, original);
        QCOMPARE(before["journal"].size(), 8);
        QCOMPARE(contentsOf(home.filePath("opened/billhook.sqlite"), original), before);

        const qint64 schema = QFileInfo(kept).fileName().toLongLong();
        const QString backup = home.filePath(QString("opened/backups/schema-%1.sqlite").arg(schema));
        QCOMPARE(QFile::exists(backup), schema < store::newestSchema());
        if (QFile::exists(backup)) {
            QVERIFY(!QFile::permissions(home.filePath("opened/workspace.json")).testFlag(QFile::ReadOther));
            store::Database db({backup}, Mode::Test, crypto::plainSealer());
            QCOMPARE(store::schemaOf(db), schema);
            QCOMPARE(contentsOf(backup, original), before);
        }
    }

    void anUpgradeSealsWhatRowFindingsQuote()
    {
        const QTemporaryDir home;
        const QString folder = home.filePath("encrypted");
        copy(sourcePath("tests/formats/6"), folder);
        store::Database db({folder + "/billhook.sqlite"}, Mode::Test, crypto::plainSealer());
        store::migrate(db, 8);
        db.run("INSERT INTO row_findings VALUES ('notes', 'cedar', 'app_tier_differs', NULL, NULL, 1, ?)",
               {QString(R"({"differences": [["tier", "free", "Cedar Slipped"]]})")});
        VERIFY_CONTAINS(outputOf(folder, {"list", "findings"}).toJson(), "Cedar Slipped");
        const QByteArray stored =
            db.first("SELECT differences FROM row_findings", {}, &store::Row::bytes).value();
        QVERIFY(!stored.isEmpty() && !stored.contains("Cedar"));
    }

    void canBeRestored_data() { addFormats(); }

    void canBeRestored()
    {
        QFETCH(QString, kept);
        const QTemporaryDir home;
        outputOf(home.filePath("restored"), {"restore", kept + "/billhook.sqlite"});
        checkStory(home.filePath("restored"));
    }
};

const bool formatsAdded = addToSuite<FormatsTest>("formats");

} // namespace billhook::test

#include "formats_test.moc"
