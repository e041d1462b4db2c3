#include "base/json.h"
#include "stripe/entry.h"
#include "tests/fuzz/targets.h"

namespace billhook::fuzz {

/// The input is one event, reading or bare object.
void fuzzEvents(const QByteArray& input)
{
    const auto json = unlessRefused([&] { return parseJsonObject(input); });
    if (!json)
        return;
    const auto entry = unlessRefused([&] { return stripe::readEntry(*json, Mode::Test); });
    require(entry || !stripe::isEvent(*json), "an event is kept, whatever it carries");
    if (!entry)
        return;

    require(!entry->id.isEmpty() && entry->id.size() <= 255, "an entry has a usable id");
    require(entry->version.has_value() == (entry->outcome == Outcome::Applied),
            "just what is applied has a version");
    require(entry->note.isEmpty() == (entry->outcome == Outcome::Applied), "what is not applied says why");
    if (entry->version) {
        require(recordOf(entry->version->object).id == entry->objectId,
                "a version is filed under its object");
        require(!entry->saysLive, "nothing live enters a test workspace");
    }
}

} // namespace billhook::fuzz
