#include "fixes/reconcile/table_check.h"

#include "fixes/reconcile/users_csv.h"
#include "mirror/customer_summaries.h"
#include "mirror/row_findings.h"
#include "store/app_rows.h"
#include "store/app_table/app_table.h"
#include "store/lookup_keys.h"

#include <QSet>

namespace billhook {
namespace {

// Small enough that webhooks never wait long for their turn to write.
constexpr qsizetype customersPerRehearsal = 10;

void inSteps(store::Database& db, const QStringList& ids, const std::function<void(const QString&)>& write)
{
    db.writeInTurns(ids.size(), [&](qsizetype i) { write(ids[i]); });
}

class TableCheck {
public:
    TableCheck(JobContext& context, const UsersTable& table)
        : m_context(context),
          m_db(context.db()),
          m_table(table),
          m_app(requireApp(store::resolvedApps(m_db), table.appId))
    {
    }

    Reconciliation run(const QList<Missed>& missed, bool keeps)
    {
        read();
        takeRows(keeps);
        takeLinks(keeps);
        refreshSummaries(m_db, m_context.now(), [this](qint64, qint64) { return m_context.proceeds(); });
        m_db.read([this] { judgeByMirror(); });
        judgeByStripe(missed);
        if (keeps)
            inSteps(m_db, m_verdicts.keys(), [this](const QString& id) {
                store::putRowFinding(m_db, {m_app.id, id}, m_verdicts[id], m_context.now());
            });
        for (const std::optional<Finding>& finding : std::as_const(m_verdicts)) {
            if (finding)
                m_result.findings << *finding;
        }
        return m_result;
    }

private:
    void read()
    {
        const UsersCsv csv = m_table.isCsv() ? readUsersCsv(m_table.source, m_table.columns)
                                             : UsersCsv{.rows = m_context.appTable(m_table).rows()};
        m_result.problems = csv.problems;
        // Row-level security hides rows without a word, and every paying user would then seem to be missing.
        if (csv.rows.isEmpty())
            throw Error(csv.problems.value(0, Text::tr("It has no rows, or none that Billhook may see.")));
        for (const UserRow& row : csv.rows) {
            const QString id = row[UserField::Id];
            if (m_rows.value(id, row) != row && !m_doubled.contains(id)) {
                m_doubled << id;
                m_result.problems << Text::tr("user %1 of %2: more than one row has this id, and they differ")
                                         .arg(id, m_app.id);
            }
            m_rows.insert(id, row);
        }
        m_rows.remove(QString());
        for (const QString& id : std::as_const(m_doubled))
            m_rows.remove(id);
    }

    void takeRows(bool keeps)
    {
        const QHash<QString, UserRow> known = store::appRows(m_db, m_app.id);
        QStringList changed = m_rows.keys() + (keeps ? known.keys() : QStringList());
        changed.removeDuplicates();
        changed.removeIf([&](const QString& id) { return known.value(id) == m_rows.value(id); });
        const Instant now = m_context.now();
        inSteps(m_db, changed, [&](const QString& id) {
            const QString email = m_rows.value(id).value(UserField::Email).trimmed();
            if (keeps)
                store::putAppRow(m_db, {m_app.id, id}, rowOf(id));
            if (!email.isEmpty() && !store::knowsEmail(m_db, {m_app.id, id}, email, now))
                store::rememberUser(m_db, {m_app.id, id}, email, now);
        });
    }

    /// A second row that names a customer changes nothing, nor does a file that is only looked at.
    void takeLinks(bool replaces)
    {
        QMultiHash<QString, QString> users;
        for (const UserRow& row : std::as_const(m_rows)) {
            QString customerId = row[UserField::Customer].trimmed();
            if (const QString id = row[UserField::Subscription].trimmed();
                customerId.isEmpty() && !id.isEmpty())
                customerId = store::customerOfSubscription(m_db, id);
            if (!customerId.isEmpty())
                users.insert(customerId, row[UserField::Id]);
        }
        const QHash<QString, QString> known = store::tableLinks(m_db, m_app.id);
        QStringList changed = users.uniqueKeys();
        changed.removeIf([&](const QString& id) {
            return users.count(id) > 1 || known.value(id) == users.value(id)
                   || (!replaces && known.contains(id));
        });
        inSteps(m_db, changed, [&](const QString& id) {
            store::putTableLink(m_db, id, {m_app.id, users.value(id)});
        });
    }

    std::optional<UserRow> rowOf(const QString& userId) const
    {
        return m_rows.contains(userId) ? std::optional(m_rows[userId]) : std::nullopt;
    }

    void judge(AccessReader& reader, const QString& userId)
    {
        std::optional<Finding> finding = judgeRow(reader, {m_app.id, userId}, rowOf(userId));
        // The row of a user who seems to be missing may be one that could not be read.
        const bool mayBeLeftOut = !m_rows.contains(userId) && m_result.problems.size() > m_doubled.size();
        m_verdicts[userId] = m_doubled.contains(userId) || mayBeLeftOut ? std::nullopt : finding;
    }

    /// Customer summaries confirm most rows, so that only the rest need their access worked out.
    void judgeByMirror()
    {
        const QHash<QString, std::optional<Access>> summaries = store::summariesOfUsers(m_db, m_app.id);
        Access nothing;
        nothing.tier = m_app.freeTier().id;
        QStringList suspects = m_rows.keys() + summaries.keys();
        suspects.removeIf([&](const QString& id) {
            const std::optional<Access> summary = summaries.value(id, nothing);
            return summary && !findingInRow(rowOf(id), m_app, *summary, {});
        });
        for (const Finding& finding : store::rowFindings(m_db)) {
            if (finding.appId == m_app.id)
                suspects << finding.userId;
        }
        suspects.removeDuplicates();
        for (const QString& id : std::as_const(suspects)) {
            attempt(id, [&] {
                AccessReader reader(m_db, m_context.now());
                if (!isInDoubt(m_db, reader.holdings({.owner = Owner{m_app.id, id}}), rowOf(id)))
                    judge(reader, id);
            });
        }
    }

    void judgeByStripe(const QList<Missed>& missed)
    {
        QMultiMap<QString, StripeGateway::Page> pages;
        for (const Missed& one : missed) {
            const Finding& finding = one.finding;
            if (!finding.customerId.isEmpty() && finding.objectKind != Kind::Charge
                && finding.objectKind != Kind::Refund)
                pages.insert(finding.customerId, one.page);
        }
        const QStringList customers = pages.uniqueKeys();
        for (qsizetype from = 0; from < customers.size(); from += customersPerRehearsal) {
            const QStringList some = customers.mid(from, customersPerRehearsal);
            store::ObjectCache cache;
            m_db.read([&] {
                AccessReader reader(m_db, m_context.now(), &cache);
                for (const QString& id : some)
                    store::problemWith([&] { reader.memberships(id); }); // which the dry run reports
            });
            m_db.dryRun([&] {
                for (const QString& id : some)
                    std::ranges::for_each(pages.values(id),
                                          std::bind_front(&StripeGateway::store, &m_context.stripe()));
                AccessReader reader(m_db, m_context.now(), &cache);
                for (const QString& id : some)
                    attempt(id, [&] { judgeUsersOf(reader, id); });
            });
        }
    }

    void judgeUsersOf(AccessReader& reader, const QString& customerId)
    {
        for (const Membership& member : reader.account(customerId).holdings.memberships) {
            if (member.owner.appId == m_app.id && !member.owner.userId.isEmpty())
                judge(reader, member.owner.userId);
        }
    }

    void attempt(const QString& id, const std::function<void()>& work)
    {
        if (const auto problem = store::problemWith(work))
            m_result.problems << id + ": " + *problem;
    }

    JobContext& m_context;
    store::Database& m_db;
    const UsersTable m_table;
    const App m_app;
    QHash<QString, UserRow> m_rows;
    QSet<QString> m_doubled;
    QMap<QString, std::optional<Finding>> m_verdicts;
    Reconciliation m_result;
};

} // namespace

Reconciliation checkTable(JobContext& context, const UsersTable& table, const QList<Missed>& missed,
                          bool keeps)
{
    return TableCheck(context, table).run(missed, keeps);
}

std::optional<UserRow> rereadRow(JobContext& context, const store::User& user)
{
    store::Database& db = context.db();
    const std::optional<UsersTable> table = store::usersTableOf(db, user.appId);
    if (!table || table->isCsv())
        return store::appRowOf(db, user);
    const QList<UserRow> rows = context.appTable(*table).rowsOf(user.id);
    if (rows.size() > 1)
        throw Error(Text::tr("More than one row of the app's table has the id %1.").arg(user.id));

    auto row = rows.isEmpty() ? std::nullopt : std::optional(rows.first());
    db.write([&] {
        if (store::appRowOf(db, user) != row)
            store::putAppRow(db, user, row);
    });
    std::optional<RowVerdict> verdict;
    db.read([&] {
        AccessReader reader(db, context.now());
        verdict = rejudgeRow(db, reader, user);
    });
    if (verdict)
        db.write([&] { storeVerdict(db, *verdict, context.now()); });
    return row;
}

} // namespace billhook
