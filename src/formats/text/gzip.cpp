#include "formats/text/gzip.hpp"

#include <new>

#include "formats/input_graph.hpp"

namespace uncross {

Gunzip::Gunzip() {
  constexpr int kGzipHeader = 16;
  if (inflateInit2(&stream_, MAX_WBITS + kGzipHeader) != Z_OK) throw std::bad_alloc();
}

void Gunzip::unpack(std::string_view bytes, std::string& text) {
  constexpr std::size_t kStep = 1 << 16;
  packed_ += bytes.size();
  stream_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
  stream_.avail_in = bytes.size();
  for (bool is_full = false; stream_.avail_in > 0 || (is_full && !at_end_); is_full = stream_.avail_out == 0) {
    if (at_end_) inflateReset(&stream_);
    text.resize(text.size() + kStep);
    stream_.next_out = reinterpret_cast<Bytef*>(&text[text.size() - kStep]);
    stream_.avail_out = kStep;
    const int status = inflate(&stream_, Z_NO_FLUSH);
    text.resize(text.size() - stream_.avail_out);
    if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) throw InputError("the gzip data is damaged");
    at_end_ = status == Z_STREAM_END;
    unpacked_ += kStep - stream_.avail_out;
    if (unpacks_too_far(packed_, unpacked_))
      throw InputError(
          "the gzip data unpacks to over 256 MiB plus 200 times its size; if that is right, unpack it first");
  }
}

void Gunzip::finish() const {
  if (!at_end_) throw InputError("the gzip data is cut off");
}

}  // namespace uncross
