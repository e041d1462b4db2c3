#pragma once

namespace billhook {

/// Call it once the application object exists. English also needs it, for its plurals.
void installTranslations();

} // namespace billhook
