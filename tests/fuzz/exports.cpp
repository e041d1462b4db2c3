#include "mirror/exports/export_objects.h"
#include "stripe/entry.h"
#include "tests/fuzz/targets.h"

namespace billhook::fuzz {

/// The input is a CSV export of Stripe's Dashboard.
void fuzzExports(const QByteArray& input)
{
    require(unlessRefused([&] { return tableKindOf(input); }).has_value(), "any file can be told apart");
    const std::optional<DashboardExport> found = unlessRefused(
        [&] { return readDashboardExport(input, [](const QString&) { return std::nullopt; }); });
    if (!found)
        return;
    qint64 line = 1;
    for (const ExportRecord& record : found->records) {
        require(record.line >= line && record.line <= input.count('\n') + input.count('\r') + 1,
                "lines are in order, and in the file");
        line = record.line;
        require(record.problem.isEmpty() != record.object.isEmpty(), "a row is an object or a problem");
        if (record.problem.isEmpty() && !record.isMention)
            require(stripe::readEntry(record.object, Mode::Test).version.has_value(),
                    "the mirror can read what a row became");
    }
}

} // namespace billhook::fuzz
