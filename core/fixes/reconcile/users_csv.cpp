#include "fixes/reconcile/users_csv.h"

#include "base/error.h"
#include "mirror/exports/export_header.h"
#include "runtime/files/text_file.h"

namespace billhook {
namespace {

constexpr qint64 mostProblemsListed = 100;
/// A file in which this many rows come before a good one is refused.
constexpr qint64 mostFlawsAtTheStart = 1000;

/// Why the row cannot be trusted, or nothing.
QString flawIn(const CsvRow& row, const CsvHeader& header, const ColumnMap& columns)
{
    const QString id = row.cells.value(header.names.indexOf(columns[UserField::Id]));
    if (QString misalignment = misalignmentOf(row, header); !misalignment.isEmpty())
        return misalignment;
    if (id.isEmpty())
        return Text::tr("it has no user id");
    if (isRoundedNumber(id))
        return Text::tr("a spreadsheet has rounded the user id to %1; export it as text").arg(id);
    return row.cells.size() <= header.names.indexOf(columns[UserField::Tier])
               ? Text::tr("it ends before its tier")
               : QString();
}

/// Takes a file's rows one by one.
class UsersReader {
public:
    UsersReader(QString path, CsvHeader header, const ColumnMap& byHand)
        : m_path(std::move(path)), m_header(std::move(header)), m_csv{mapColumns(m_header.names, byHand)}
    {
    }

    void take(const CsvRow& record)
    {
        if (const QString flaw = flawIn(record, m_header, m_csv.columns); !flaw.isEmpty())
            return leaveOut(record.line, flaw);
        UserRow& row = m_csv.rows.emplace_back();
        for (auto column = m_csv.columns.cbegin(); column != m_csv.columns.cend(); ++column)
            row[column.key()] = record.cells.value(m_header.names.indexOf(*column));
    }

    UsersCsv finish()
    {
        if (m_flaws > mostProblemsListed)
            m_csv.problems << Text::tr("%1: %2 more rows were left out")
                                  .arg(m_path, textLocale().toString(m_flaws - mostProblemsListed));
        return m_csv;
    }

private:
    void leaveOut(qint64 line, const QString& flaw)
    {
        if (++m_flaws <= mostProblemsListed)
            m_csv.problems << QString("%1:%2: %3").arg(m_path, QString::number(line), flaw);
        if (m_flaws == mostFlawsAtTheStart && m_csv.rows.isEmpty())
            throw Error(Text::tr("none of its first %1 rows can be used. On line %2, %3")
                            .arg(textLocale().toString(m_flaws), QString::number(line), flaw));
    }

    const QString m_path;
    const CsvHeader m_header;
    UsersCsv m_csv;
    qint64 m_flaws = 0;
};

/// Its `id` and `Plan` would pass for a user and a tier. Whoever maps the id to a column of metadata by hand
/// knows what the file is.
void refuseDashboardExport(const CsvText& text, const ColumnMap& byHand)
{
    const ExportHeader header(text);
    if (!header.kind() || !header.isInDashboardsWords() || isMetadataColumn(byHand.value(UserField::Id)))
        return;
    const QString instead =
        header.isImportable()
            ? Text::tr("Import it instead, and give a table from the app's own database here.")
            : Text::tr("Give a table from the app's own database.");
    throw Error(Text::tr("this is Stripe's export of %1, whose ids are not the app's users.")
                    .arg(contentsText(*header.kind()))
                + ' ' + instead);
}

UsersCsv usersIn(const CsvText& text, const ColumnMap& byHand, const QString& path)
{
    refuseDashboardExport(text, byHand);
    const CsvHeader header =
        text.findHeader([&](const QStringList& cells) { return keyColumnsIn(cells, byHand); });
    if (header.names.isEmpty())
        throw Error(Text::tr("this file is empty"));
    UsersReader reader(path, header, byHand);
    text.readRows(header, std::bind_front(&UsersReader::take, &reader));
    return reader.finish();
}

} // namespace

UsersCsv readUsersCsv(const QString& path, const ColumnMap& byHand)
{
    try {
        return usersIn(CsvText(TextFile(path).readAll(largestUsersFile)), byHand, path);
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
}

} // namespace billhook
