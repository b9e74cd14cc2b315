// page.html, which the build copies into the program.
#pragma once

#include <string_view>

namespace idealroot::server {

std::string_view page_html();

}  // namespace idealroot::server
