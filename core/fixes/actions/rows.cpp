#include "fixes/actions/rows.h"

#include "base/json.h"
#include "fixes/actions/reading.h"
#include "fixes/carry_out.h"
#include "fixes/reconcile/table_check.h"
#include "fixes/reconcile/table_link.h"
#include "mirror/row_findings.h"
#include "store/app_rows.h"
#include "store/app_table/app_table.h"

// Writing to an app's own users table.
namespace billhook {
namespace {

constexpr qint64 rowsKeptAtOnce = 200;

QString obstacleToCorrecting(const Subject& subject)
{
    if (!subject.table)
        return Text::tr("The app has no users table linked.");
    if (subject.table->isCsv())
        return Text::tr("Billhook has only a CSV export of the app's table. Correct the row in the app.");
    return subject.table->writing == Writing::Off
               ? Text::tr("The link to the app's table is read-only. Allow writing in Apps and prices.")
               : QString();
}

UserRow requireRow(Draft& draft)
{
    const std::optional<UserRow> row = rereadRow(draft.context, draft.subject.user());
    if (!row)
        throw Error(Text::tr("The app's table has no user %1.").arg(draft.subject.owner.userId));
    return *row;
}

/// Returns whether anything is to change.
bool draftCorrection(Draft& draft, const UserRow& row)
{
    const Subject& subject = draft.subject;
    store::AppTable& table = draft.context.appTable(*subject.table);
    const UserRow cells = correctionsTo(row, *subject.app(), subject.access, table.formats());
    if (cells.isEmpty())
        return false;

    draft.effect.headline =
        Text::tr("Correct user %1 in the table %2").arg(subject.owner.userId, subject.table->table);
    UserRow was;
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
        was[cell.key()] = row[cell.key()];
        draft.show(table.columns()[cell.key()], row[cell.key()], *cell);
    }
    draft.dependOn(QJsonArray{textsJson(byName(row)), textsJson(byName(cells))});
    const auto step = [&table, row, cells, user = subject.user()](FixExecution& execution) {
        if (!table.update(row, cells))
            throw Error(
                Text::tr("The row has changed since it was read, or this database user may not change it."));
        rereadRow(execution.context, user);
    };
    draft.then(step, {{"cells", textsJson(byName(was))}});
    return true;
}

struct OtherPayer {
    QString customerId;
    Owner owner;
};

/// For a row that names a customer or subscription whose payments are not counted as this user's.
std::optional<OtherPayer> otherPayerNamedBy(Draft& draft, const UserRow& row)
{
    const store::User user = draft.subject.user();
    const QString subscriptionId = row[UserField::Subscription].trimmed();
    AccessReader reader(draft.db(), draft.at);
    for (const QString& id :
         {row[UserField::Customer].trimmed(), store::customerOfSubscription(draft.db(), subscriptionId)}) {
        if (id.isEmpty())
            continue;
        if (const auto owner = otherPayerIn(reader.account(id).holdings, user.appId, user.id))
            return OtherPayer{id, *owner};
    }
    return std::nullopt;
}

[[noreturn]] void refuseToLower(const OtherPayer& payer)
{
    if (payer.owner.appId.isEmpty())
        throw Error(Text::tr("The row names %1, which pays a price that no plan lists. Map the price first.")
                        .arg(payer.customerId));
    if (payer.owner.userId.isEmpty())
        throw Error(Text::tr("The row names %1, which pays but belongs to no user. Link it first.")
                        .arg(payer.customerId));
    throw Error(Text::tr("The row names %1, which pays but counts as user %2's, so the row is not lowered. "
                         "Link the customer to the right user, or take it out of the row.")
                    .arg(payer.customerId, payer.owner.userId));
}

void proposeCorrection(Draft& draft)
{
    // The table may be the one that is right.
    if (draft.context.hasKey())
        rereadUser(draft, requireRow(draft).value(UserField::Customer));
    const UserRow row = requireRow(draft);
    const Subject& subject = draft.subject;
    const bool lowers = givesMore(row, *subject.app(), subject.access);
    if (lowers && hasUnknownPrice(subject.holdings))
        throw Error(Text::tr(
            "The user pays a price that no plan lists, so their row is not lowered. Map the price first."));
    if (const auto payer = lowers ? otherPayerNamedBy(draft, row) : std::nullopt)
        refuseToLower(*payer);
    if (!draftCorrection(draft, row))
        throw Error(Text::tr("The app's row is already right."));
    if (lowers)
        draft.effect.notes << Text::tr(
            "The user loses what the app gives them now. If that was a gift, grant the tier instead.");
    if (!draft.context.hasKey())
        draft.effect.notes << Text::tr(
            "This workspace has no Stripe key, so this goes by the events that it has.");
}

/// A subscription that the mirror has not seen may still exist.
bool mayLowerUnasked(Draft& draft, const UserRow& row)
{
    const Subject& subject = draft.subject;
    return !hasUnknownPrice(subject.holdings) && !otherPayerNamedBy(draft, row)
           && (subject.access.state != State::None || !subject.holdings.grants.isEmpty());
}

void keepRow(JobContext& context, const store::User& user)
{
    Draft draft(context, {"correct-row", user.id, {{"app", user.appId}}});
    draft.at = context.now();
    context.db().read([&] { draft.subject = subjectOfUser(context.db(), user, draft.at); });
    const Subject& subject = draft.subject;
    if (!subject.app() || !subject.table || subject.table->writing != Writing::Current)
        return;
    const QList<UserRow> rows = context.appTable(*subject.table).rowsOf(user.id);
    if (rows.size() != 1 || isInDoubt(context.db(), subject.holdings, rows.first()))
        return;
    const UserRow& row = rows.first();
    const auto lowers = [&] { return givesMore(row, *subject.app(), subject.access); };
    // The webhook that would have kept their access may be one that never came.
    if (lowers() && context.hasKey())
        rereadUser(draft, row[UserField::Customer]);
    if (lowers() && !mayLowerUnasked(draft, row))
        return;
    // A row that refuses the write becomes a finding. If the database is down, this throws, and the row
    // waits.
    if (!draftCorrection(draft, row)
        || carryOutAutomatically(draft, Text::tr("The app has its rows kept current.")).result()
               != Result::Done)
        rereadRow(context, user);
}

Choices writingChoices(store::Database& db, const Subject& subject)
{
    const Writing present = store::usersTableOf(db, subject.id).value_or(UsersTable()).writing;
    Choices choices;
    for (const Writing writing : {Writing::Fixes, Writing::Current, Writing::Off}) {
        if (writing != present)
            choices << Choice{nameOf(writing), writingText(writing)};
    }
    return choices;
}

void proposeWriting(Draft& draft)
{
    std::optional<UsersTable> table = store::usersTableOf(draft.db(), draft.request.id);
    const std::optional<Writing> writing = named<Writing>(draft.text("writing"));
    if (!table || table->isCsv())
        throw Error(Text::tr("No app %1 has a PostgreSQL or SQLite table linked.").arg(draft.request.id));
    if (!writing)
        throw Error(Text::tr("Writing is off, fixes or current."));
    if (writing == table->writing)
        throw Error(Text::tr("It is already set that way."));

    ColumnMap written = table->columns;
    written.remove(UserField::Id);
    written.remove(UserField::Email);
    written.removeIf([](const auto& column) { return column.value() == u"-"; });
    draft.subject.owner.appId = table->appId;
    draft.effect.headline = Text::tr("Change what Billhook may write to the table %1").arg(table->table);
    draft.show(Text::tr("Writing"), writingText(table->writing), writingText(*writing));
    if (writing != Writing::Off)
        draft.effect.notes
            << Text::tr("It changes one row at a time, and only in: %1.").arg(written.values().join(", "));
    draft.dependOn(QJsonArray{table->source, table->table, textsJson(byName(table->columns))});
    table->writing = *writing;
    draft.store([table](store::Database& db, const AuditEntry&) { store::saveUsersTable(db, *table); });
}

} // namespace

QStringList keepRowsCurrent(JobContext& context)
{
    store::Database& db = context.db();
    QStringList problems;
    for (const UsersTable& table : store::usersTables(db)) {
        // In the middle of a full sync, a customer's newest subscription may not have been read yet.
        if (store::queuedRows(db, table.appId, 1).isEmpty() || store::loadSyncState(db).fullRunAfter)
            continue;
        WorkspaceLock lock(db, "rows " + table.appId);
        try {
            for (bool hasMore = lock.tryFor({}); hasMore && context.proceeds();) {
                const QList<store::QueuedRow> rows = store::queuedRows(db, table.appId, rowsKeptAtOnce);
                for (const store::QueuedRow& row : rows) {
                    keepRow(context, row.user);
                    db.write([&] { store::unqueueRow(db, row); });
                }
                hasMore = rows.size() == rowsKeptAtOnce;
            }
        } catch (const Error& error) {
            problems << Text::tr("The rows of %1 are not being kept current. %2")
                            .arg(table.appId, error.message());
        }
    }
    return problems;
}

QList<Fix> rowFixes()
{
    const FixOption writing{"writing", Text::tr("Writing"), FixOption::Type::OneOf, FixOption::Required,
                            writingChoices};
    return {Fix{"correct-row",
                Text::tr("Correct the app's row"),
                Text::tr("corrected the app's row"),
                Target::User,
                {appOption()},
                obstacleToCorrecting,
                proposeCorrection},
            Fix{"set-writing",
                Text::tr("Allow or stop writing"),
                Text::tr("changed what may be written to an app's table"),
                Target::Anything,
                {writing},
                nullptr,
                proposeWriting}};
}

} // namespace billhook
