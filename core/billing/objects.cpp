#include "billing/objects.h"

namespace billhook {

const Record& recordOf(const Object& object)
{
    return std::visit([](const Record& record) -> const Record& { return record; }, object);
}

Record& recordOf(Object& object)
{
    return std::visit([](Record& record) -> Record& { return record; }, object);
}

} // namespace billhook
