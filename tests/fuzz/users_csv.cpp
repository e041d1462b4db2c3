#include "fixes/reconcile/users_csv.h"
#include "tests/fuzz/targets.h"

#include <QStringEncoder>
#include <QTemporaryFile>

namespace billhook::fuzz {
namespace {

std::optional<UsersCsv> usersSavedAs(const QByteArray& bytes)
{
    QTemporaryFile file;
    require(file.open() && file.write(bytes) == bytes.size() && file.flush(), "the input can be saved");
    return unlessRefused([&] { return readUsersCsv(file.fileName(), {}); });
}

} // namespace

/// The input is an export of a users table.
void fuzzUsersCsv(const QByteArray& input)
{
    const std::optional<UsersCsv> csv = usersSavedAs(input);
    if (!csv)
        return;
    require(csv->columns.contains(UserField::Id) && csv->columns.contains(UserField::Tier),
            "the id and the tier have columns");
    require(csv->rows.size() + csv->problems.size() <= input.count('\n') + input.count('\r'),
            "each row has a line of its own");
    for (const UserRow& row : csv->rows) {
        require(!row[UserField::Id].isEmpty(), "each row has a user id");
        require(row.keys() == csv->columns.keys(), "each row has the mapped fields");
    }

    const QString text = QString::fromUtf8(input);
    if (text.toUtf8() != input || input.contains('\0') || text.contains(QChar::ByteOrderMark))
        return;
    QStringEncoder utf16(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
    const std::optional<UsersCsv> wide = usersSavedAs(utf16(text));
    require(wide && wide->rows == csv->rows, "the same text in UTF-16 gives the same rows");
}

} // namespace billhook::fuzz
