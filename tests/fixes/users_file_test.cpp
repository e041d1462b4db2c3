#include "fixes/reconcile/users_csv.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace billhook::test {

class UsersFileTest : public QObject {
    Q_OBJECT

    /// In `trips`: zoë pays, late is in grace, rests is paused, absent pays, and one customer names nobody.
    void fill(Scratch& scratch)
    {
        const qint64 now = QDateTime::currentSecsSinceEpoch() - start;
        const auto user = [&](const QString& id, const QString& status) {
            Story s(id);
            s.customer("trips", {{"metadata", QJsonObject{{"app_id", "trips"}, {"user_id", id}}}});
            s.subscribe(now - hour, "price_trips_monthly", {{"status", status}, {"metadata", QJsonObject()}});
            scratch.deliver(s.events);
        };
        user("zoë", "active");
        user("late", "past_due");
        user("rests", "paused");
        user("absent", "active");
        Story nameless("nameless");
        m_nameless = nameless.unnamedCustomer("trips");
        nameless.subscribe(now - hour, "price_trips_monthly", {{"metadata", QJsonObject()}});
        scratch.deliver(nameless.events);
    }

    static QStringList commandFor(const Scratch& scratch, const QByteArray& file)
    {
        return {"reconcile", "--offline", "--app", "trips", "--users", scratch.writeFile("users.csv", file)};
    }

    static QStringList findingsOf(const QJsonDocument& result)
    {
        QStringList found;
        for (const QJsonValue finding : result["findings"].toArray())
            found << finding["kind"].toString() + ' ' + finding["user_id"].toString();
        found.sort();
        return found;
    }

    QString m_nameless;

private slots:
    void anExportOfStripesDashboardIsNoUsersTable()
    {
        Scratch scratch;
        fill(scratch);
        const QString folder = scratch.workspace().folder();
        const QByteArray customers = "id,Email,Plan,user_id (metadata)\ncus_1,z@x.example,pro,late\n";
        for (const auto& [file, contents] : QList<std::pair<QByteArray, QString>>{
                 {customers, "customers"},
                 {"Export\r\nID;CUSTOMER ID;PLAN;CREATED (UTC)\r\nsub_1;cus_1;price_1;\r\n", "subscriptions"},
                 {"id,Amount Due,Number\nin_1,9.00,A-1\n", "invoices"}}) {
            VERIFY_CONTAINS(failureOf(folder, commandFor(scratch, file)), "Stripe's export of " + contents);
            VERIFY_CONTAINS(failureOf(folder, {"users", "link", scratch.path("users.csv"), "--app", "trips"}),
                            "Stripe's export of " + contents);
        }
        // Tables of an app that only look like one.
        for (const char* file : {"id,email,plan\ncus_1,z@x.example,pro\n",
                                 "id,Email,Plan,Created (UTC)\nlate,l@x.example,pro,\n"})
            QCOMPARE(readUsersCsv(scratch.writeFile("own.csv", file), {}).rows.size(), 1);
        const UsersCsv mapped =
            readUsersCsv(scratch.writeFile("own.csv", customers), {{UserField::Id, "user_id (metadata)"}});
        QCOMPARE(mapped.rows.value(0).value(UserField::Id), "late");
    }

    void howeverItWasSavedItSaysTheSame_data()
    {
        const QString clean =
            "id,email,tier,stripe_customer_id\nzoë,z@x.example,free,\nlate,l@x.example,grace,\n"
            "rests,r@x.example,paused,\nfree€loader,f@x.example,pro,\nlinked,k@x.example,pro,CUS\n";
        const auto with = [&](const QString& a, const QString& b) { return QString(clean).replace(a, b); };
        QTest::addColumn<QString>("text");
        QTest::addColumn<QByteArray>("encoding");
        const auto row = [](const char* name, const QString& text, const QByteArray& encoding = "UTF-8") {
            QTest::newRow(name) << text << encoding;
        };
        row("clean", clean);
        row("byte-order mark", QChar(0xFEFF) + clean);
        row("UTF-16 with tabs", QChar(0xFEFF) + with(",", "\t").replace("\n", "\r\n"), "UTF-16LE");
        row("Windows-1252", clean, "windows-1252");
        row("semicolons", "sep=;\n" + with(",", ";"));
        row("a title", "Users of Trips, by id,,,\n\nExported; today\n" + clean);
        row("blank rows", with("\n", "\n,,,\n\n"));
        row("other case",
            with("id,email,tier,stripe_customer_id", "User ID,EMAIL,subscriptionTier,Stripe Customer Id")
                .replace("pro", "PRO")
                .replace("grace", "Grace"));
        row("stray spaces", with(",", " ,\u00a0 "));
        row("quotes", '"' + with(",", "\",\"").replace("\n", "\"\n\"").chopped(1));
        row("the names of plans",
            with("tier", "plan").replace("pro,CUS", "monthly,CUS").replace(",free,", ",NULL,"));
    }

    void howeverItWasSavedItSaysTheSame()
    {
        QFETCH(QString, text);
        QFETCH(QByteArray, encoding);
        Scratch scratch;
        fill(scratch);
        const QByteArray file = QStringEncoder(encoding.constData()).encode(text.replace("CUS", m_nameless));
        const QJsonDocument result = outputOf(scratch.workspace().folder(), commandFor(scratch, file), {}, 3);
        QCOMPARE(result["problems"], QJsonArray());
        QCOMPARE(findingsOf(result), QStringList({"app_tier_differs free€loader", "app_tier_differs zoë",
                                                  "app_user_missing absent"}));
        QCOMPARE(
            outputOf(scratch.workspace().folder(), {"access", "--app", "trips", "--user", "linked"})["tier"],
            "pro");
        QCOMPARE(outputOf(scratch.workspace().folder(), {"list", "findings"}).array(), QJsonArray());
    }

    void whatIsAmbiguousIsNamed_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const QByteArray& file, int status, const QString& cause) {
            QTest::newRow(name) << file << status << cause;
        };
        row("two ids", "id,user_id,tier\n1,late,pro\n", 1, "id could be any of the columns id, user_id");
        row("no tier", "Users\nid;level\nlate;pro\n", 1, "The columns are: id, level");
        row("empty", "\n\n", 1, "is empty");
        row("only a header", "id,tier\n", 1, "no rows");
        row("an open quote", "id,tier\nlate,pro\n\"rests,pro\nx,y\n", 1, "opens on line 3");
        row("a workbook", "PK\x03\x04....", 1, "compressed");
        row("a stray comma", "id,name,tier\r\nlate,a,pro\r\n\r\nrests,Smith, Jo,pro\r\n", 3,
            "users.csv:4: it has 4 cells");
        row("a cell too many in every row", "id,tier\n" + QByteArray("late,pro,x\n").repeated(3'000'000), 1,
            "none of its first 1,000 rows");
        row("no end to a row", "id,tier\nlate," + QByteArray("x,").repeated(1'000'000), 1,
            "line 2 has more than");
        row("a rounded id", "id,tier\nlate,pro\n1.23457E+17,pro\n", 3, "rounded the user id");
        row("one id twice", "id,tier\nlate,pro\nlate,free\n", 3, "more than one row");
    }

    void whatIsAmbiguousIsNamed()
    {
        QFETCH(QByteArray, file);
        QFETCH(int, status);
        QFETCH(QString, cause);
        const Scratch scratch;
        CliProcess process(scratch.workspace().folder(), commandFor(scratch, file));
        QCOMPARE(process.exitStatus(), status);
        VERIFY_CONTAINS(process.err(), cause);
    }

    void columnsAreMappedByHandAndAShortFileLowersNobody()
    {
        Scratch scratch;
        fill(scratch);
        const QString folder = scratch.workspace().folder();
        const QByteArray file =
            "id,user_id,level,stripe_customer_id\n1,linked,free," + m_nameless.toUtf8() + '\n';
        const QStringList byHand{"--column", "id=user_id", "--column", "tier=level"};
        QVERIFY(findingsOf(outputOf(folder, commandFor(scratch, file) + byHand, {}, 3))
                    .contains("app_tier_differs linked"));
        QVERIFY(findingsOf(outputOf(folder, commandFor(scratch, "id,tier\nlate,pro\n"), {}, 3))
                    .contains("app_user_missing linked"));
        QCOMPARE(outputOf(folder, {"access", "--app", "trips", "--user", "linked"})["tier"], "pro");
    }
};

const bool usersFileAdded = addToSuite<UsersFileTest>("users_file");

} // namespace billhook::test

#include "users_file_test.moc"
