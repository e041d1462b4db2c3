#pragma once

#include "base/names.h"

namespace billhook {

enum class Language { System, English, German, Vietnamese };

template <>
struct Names<Language> {
    static constexpr std::array all{"system", "en", "de", "vi"};
};

/// Installs the translations and the date and number formats. English needs this too, for its plurals. Call
/// it once the application object exists, and while no other thread is at work.
void useLanguage(Language language);

} // namespace billhook
